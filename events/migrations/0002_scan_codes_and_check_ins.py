import django.db.models.deletion
import django.utils.timezone
from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

import aether.db.fields
import aether.tenancy.ids
import events.models.scan_codes


def give_each_badge_its_own_code(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    """Adding the column gave every stored badge the same one."""
    ids = (
        apps.get_model("events", "EventBadge")
        ._base_manager.order_by("pk")
        .values_list("pk", flat=True)
    )
    last = ""
    with schema_editor.connection.cursor() as cursor:
        while batch := list(ids.filter(pk__gt=last)[:5000]):
            codes = [(events.models.scan_codes.new_scan_code(), pk) for pk in batch]
            cursor.executemany("UPDATE event_badge SET scan_code = %s WHERE id = %s", codes)
            last = batch[-1]


class Migration(migrations.Migration):
    dependencies = [
        ("events", "0001_initial"),
        ("tenants", "0002_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="EventCheckIn",
            fields=[
                (
                    "id",
                    aether.db.fields.ExactCharField(
                        default=aether.tenancy.ids.new_id,
                        editable=False,
                        max_length=22,
                        primary_key=True,
                        serialize=False,
                        verbose_name="ID",
                    ),
                ),
                (
                    "created_on",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                (
                    "updated_on",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                ("enable", models.BooleanField(default=True, verbose_name="enabled")),
                ("hide", models.BooleanField(default=False, verbose_name="hidden")),
                ("priority", models.BooleanField(default=False)),
                ("sort", models.IntegerField(blank=True, null=True, verbose_name="sort order")),
                ("group", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("notes", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "cfg_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="configuration"),
                ),
                (
                    "data_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="extra data"),
                ),
                (
                    "direction",
                    aether.db.fields.ExactCharField(
                        choices=[("in", "In"), ("out", "Out")], default="in", max_length=3
                    ),
                ),
                ("scanned_on", models.DateTimeField(blank=True, null=True)),
                ("device", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("nonce", aether.db.fields.ExactCharField(blank=True, max_length=100, null=True)),
                (
                    "conflict",
                    models.BooleanField(
                        default=False,
                        editable=False,
                        help_text="Let in offline, but the server would have refused.",
                    ),
                ),
                (
                    "conflict_reason",
                    aether.db.fields.ExactCharField(
                        blank=True,
                        choices=[
                            ("already_in", "Already In"),
                            ("revoked", "Replaced code"),
                            ("disabled", "Disabled badge"),
                        ],
                        editable=False,
                        max_length=20,
                        null=True,
                    ),
                ),
            ],
            options={
                "verbose_name": "check-in",
                "db_table": "event_check_in",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="RevokedScanCode",
            fields=[
                (
                    "id",
                    aether.db.fields.ExactCharField(
                        default=aether.tenancy.ids.new_id,
                        editable=False,
                        max_length=22,
                        primary_key=True,
                        serialize=False,
                        verbose_name="ID",
                    ),
                ),
                (
                    "created_on",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                (
                    "updated_on",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                ("scan_code", aether.db.fields.ExactCharField(db_index=True, max_length=20)),
            ],
            options={
                "db_table": "revoked_scan_code",
                "abstract": False,
                "default_permissions": (),
                "base_manager_name": "objects",
            },
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="checked_in_on",
            field=models.DateTimeField(
                blank=True, editable=False, null=True, verbose_name="checked in"
            ),
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="person_passcode",
            field=aether.db.fields.ExactCharField(
                blank=True,
                help_text="For your own frontend. It opens nothing in Aether.",
                max_length=255,
                null=True,
                verbose_name="passcode",
            ),
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="phone_override",
            field=aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="pronouns_override",
            field=aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="registration_type_code",
            field=aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="registration_type_code_override",
            field=aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="registration_type_override",
            field=aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="scan_code",
            field=aether.db.fields.ExactCharField(
                default=events.models.scan_codes.new_scan_code, editable=False, max_length=20
            ),
        ),
        migrations.RunPython(give_each_badge_its_own_code, migrations.RunPython.noop, atomic=True),
        migrations.AddConstraint(
            model_name="eventbadge",
            constraint=models.UniqueConstraint(
                fields=("event", "scan_code"),
                name="event_badge_scan_code",
                violation_error_code="scan_code",
                violation_error_message="The event has a badge with this scan_code.",
            ),
        ),
        migrations.AddField(
            model_name="eventcheckin",
            name="account",
            field=models.ForeignKey(
                db_index=False,
                editable=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="tenants.account",
            ),
        ),
        migrations.AddField(
            model_name="eventcheckin",
            name="event",
            field=models.ForeignKey(
                blank=True,
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="check_ins",
                to="events.event",
            ),
        ),
        migrations.AddField(
            model_name="eventcheckin",
            name="event_badge",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="check_ins",
                to="events.eventbadge",
                verbose_name="badge",
            ),
        ),
        migrations.AddField(
            model_name="eventcheckin",
            name="event_session",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="check_ins",
                to="events.eventsession",
                verbose_name="session",
            ),
        ),
        migrations.AddField(
            model_name="revokedscancode",
            name="account",
            field=models.ForeignKey(
                db_index=False,
                editable=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="tenants.account",
            ),
        ),
        migrations.AddField(
            model_name="revokedscancode",
            name="event_badge",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="revoked_codes",
                to="events.eventbadge",
            ),
        ),
        migrations.AddIndex(
            model_name="eventcheckin",
            index=models.Index(
                fields=["account", "created_on"], name="event_check_account_618088_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventcheckin",
            index=models.Index(
                fields=["event", "created_on"], name="event_check_event_i_dfd15e_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="eventcheckin",
            constraint=models.UniqueConstraint(
                fields=("event", "nonce"),
                name="event_check_in_nonce",
                violation_error_code="nonce",
                violation_error_message="The event has a check-in with this nonce.",
            ),
        ),
        migrations.AddIndex(
            model_name="revokedscancode",
            index=models.Index(
                fields=["account", "created_on"], name="revoked_sca_account_983012_idx"
            ),
        ),
    ]
