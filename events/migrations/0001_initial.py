import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import aether.db.fields
import aether.db.validators
import aether.tenancy.ids
import events.models.exhibits


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("hosted_files", "0001_initial"),
        ("tenants", "0002_initial"),
        ("users", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Event",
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
                    "start_datetime",
                    models.DateTimeField(blank=True, null=True, verbose_name="starts"),
                ),
                ("end_datetime", models.DateTimeField(blank=True, null=True, verbose_name="ends")),
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                ("status", aether.db.fields.LooseCharField(blank=True, max_length=50, null=True)),
                (
                    "timezone",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        max_length=100,
                        null=True,
                        validators=[aether.db.validators.validate_time_zone],
                        verbose_name="time zone",
                    ),
                ),
                (
                    "location_address_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="address"),
                ),
                (
                    "contact_li_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="contacts"),
                ),
                (
                    "attend_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="how to attend"),
                ),
                (
                    "mod_pres_mgmt_json",
                    aether.db.fields.JsonField(
                        blank=True, null=True, verbose_name="presentation settings"
                    ),
                ),
                (
                    "mod_exhibits_json",
                    aether.db.fields.JsonField(
                        blank=True, null=True, verbose_name="exhibit settings"
                    ),
                ),
                (
                    "mod_badges_json",
                    aether.db.fields.JsonField(
                        blank=True, null=True, verbose_name="badge settings"
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
            ],
            options={
                "db_table": "event",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventBadgeTemplate",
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
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "is_default",
                    models.BooleanField(default=False, verbose_name="default for new badges"),
                ),
                (
                    "logo_path",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "header_path",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "footer_path",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "header_row_1",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "header_row_2",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "footer_title",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "footer_left",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "footer_right",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                ("badge_type_list", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "style_href",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=500, null=True, verbose_name="style sheet"
                    ),
                ),
                ("duplex", models.BooleanField(default=False, verbose_name="print on both sides")),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="badge_templates",
                        to="events.event",
                    ),
                ),
            ],
            options={
                "verbose_name": "badge template",
                "db_table": "event_badge_template",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventBadge",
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
                    "external_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=255, null=True, verbose_name="external ID"
                    ),
                ),
                (
                    "given_name",
                    aether.db.fields.LooseCharField(blank=True, max_length=127, null=True),
                ),
                (
                    "family_name",
                    aether.db.fields.LooseCharField(blank=True, max_length=127, null=True),
                ),
                (
                    "full_name",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        help_text="Left empty, it is the given and family name.",
                        max_length=255,
                        null=True,
                    ),
                ),
                (
                    "full_name_override",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "pronouns",
                    aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
                ),
                ("email", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                (
                    "email_override",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                ("phone", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "professional_title",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "professional_title_override",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "affiliations",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "affiliations_override",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                (
                    "location",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "location_override",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                ("country", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "badge_type",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "badge_type_override",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "badge_type_code",
                    aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
                ),
                (
                    "registration_type",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "agree_to_tc",
                    models.BooleanField(blank=True, null=True, verbose_name="agreed to the terms"),
                ),
                (
                    "allow_tracking",
                    models.BooleanField(blank=True, null=True, verbose_name="allows lead tracking"),
                ),
                (
                    "print_count",
                    models.IntegerField(
                        default=0, validators=[django.core.validators.MinValueValidator(0)]
                    ),
                ),
                ("printed_on", models.DateTimeField(blank=True, null=True)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="badges",
                        to="events.event",
                    ),
                ),
                (
                    "event_badge_template",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="badges",
                        to="events.eventbadgetemplate",
                        verbose_name="template",
                    ),
                ),
            ],
            options={
                "verbose_name": "badge",
                "db_table": "event_badge",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventExhibit",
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
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "leads_api_access",
                    models.BooleanField(
                        default=False,
                        help_text="Lets the exhibit's own keys collect and export its leads.",
                        verbose_name="leads API access",
                    ),
                ),
                (
                    "leads_custom_questions_json",
                    aether.db.fields.JsonField(
                        blank=True,
                        null=True,
                        validators=[events.models.exhibits.validate_questions],
                        verbose_name="questions",
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="exhibits",
                        to="events.event",
                    ),
                ),
            ],
            options={
                "verbose_name": "exhibit",
                "db_table": "event_exhibit",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventExhibitTracking",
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
                    "external_person_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=255, null=True, verbose_name="external person ID"
                    ),
                ),
                ("exhibitor_notes", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "responses_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="answers"),
                ),
                ("scanned_on", models.DateTimeField(blank=True, null=True)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="leads",
                        to="events.event",
                    ),
                ),
                (
                    "event_badge",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="leads",
                        to="events.eventbadge",
                        verbose_name="badge",
                    ),
                ),
                (
                    "event_exhibit",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="leads",
                        to="events.eventexhibit",
                        verbose_name="exhibit",
                    ),
                ),
            ],
            options={
                "verbose_name": "lead",
                "db_table": "event_exhibit_tracking",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventFile",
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
                    "for_type",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="belongs to (type)"
                    ),
                ),
                (
                    "for_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=22, null=True, verbose_name="belongs to (ID)"
                    ),
                ),
                (
                    "filename",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                ("title", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                (
                    "file_purpose",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=100, null=True, verbose_name="purpose"
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="files",
                        to="events.event",
                    ),
                ),
                (
                    "hosted_file",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="event_files",
                        to="hosted_files.hostedfile",
                        verbose_name="file",
                    ),
                ),
            ],
            options={
                "db_table": "event_file",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventLocation",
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
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="locations",
                        to="events.event",
                    ),
                ),
            ],
            options={
                "verbose_name": "location",
                "db_table": "event_location",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventDevice",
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
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("heartbeat", models.DateTimeField(blank=True, null=True)),
                ("status", aether.db.fields.LooseCharField(blank=True, max_length=50, null=True)),
                (
                    "status_msg",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=500, null=True, verbose_name="status message"
                    ),
                ),
                (
                    "record_status",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="recording status"
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="devices",
                        to="events.event",
                    ),
                ),
                (
                    "event_location",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="devices",
                        to="events.eventlocation",
                        verbose_name="location",
                    ),
                ),
            ],
            options={
                "verbose_name": "device",
                "db_table": "event_device",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventPerson",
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
                    "given_name",
                    aether.db.fields.LooseCharField(blank=True, max_length=127, null=True),
                ),
                (
                    "family_name",
                    aether.db.fields.LooseCharField(blank=True, max_length=127, null=True),
                ),
                (
                    "full_name",
                    aether.db.fields.LooseCharField(
                        blank=True, editable=False, max_length=255, null=True
                    ),
                ),
                ("email", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                (
                    "external_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=255, null=True, verbose_name="external ID"
                    ),
                ),
                (
                    "external_registration_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=255, null=True, verbose_name="registration ID"
                    ),
                ),
                (
                    "agree_to_tc",
                    models.BooleanField(blank=True, null=True, verbose_name="agreed to the terms"),
                ),
                (
                    "allow_tracking",
                    models.BooleanField(blank=True, null=True, verbose_name="allows lead tracking"),
                ),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="people",
                        to="events.event",
                    ),
                ),
                (
                    "person",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="registrations",
                        to="users.person",
                    ),
                ),
            ],
            options={
                "verbose_name": "registrant",
                "db_table": "event_person",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.AddField(
            model_name="eventbadge",
            name="event_person",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="badges",
                to="events.eventperson",
                verbose_name="registrant",
            ),
        ),
        migrations.CreateModel(
            name="EventPersonProfile",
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
                    "professional_title",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "affiliations",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                ("phone", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "address_line_1",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "address_line_2",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "address_line_3",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                ("city", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                (
                    "state_province",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=255, null=True, verbose_name="state or province"
                    ),
                ),
                (
                    "postal_code",
                    aether.db.fields.LooseCharField(blank=True, max_length=50, null=True),
                ),
                ("country", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("biography", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event_person",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="profiles",
                        to="events.eventperson",
                        verbose_name="registrant",
                    ),
                ),
            ],
            options={
                "verbose_name": "registrant profile",
                "db_table": "event_person_profile",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventPresentation",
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
                    "start_datetime",
                    models.DateTimeField(blank=True, null=True, verbose_name="starts"),
                ),
                ("end_datetime", models.DateTimeField(blank=True, null=True, verbose_name="ends")),
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "abstract_code",
                    aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
                ),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        blank=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="presentations",
                        to="events.event",
                    ),
                ),
            ],
            options={
                "verbose_name": "presentation",
                "db_table": "event_presentation",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventPresenter",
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
                    "given_name",
                    aether.db.fields.LooseCharField(blank=True, max_length=127, null=True),
                ),
                (
                    "family_name",
                    aether.db.fields.LooseCharField(blank=True, max_length=127, null=True),
                ),
                (
                    "full_name",
                    aether.db.fields.LooseCharField(
                        blank=True, editable=False, max_length=255, null=True
                    ),
                ),
                ("email", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "affiliations",
                    aether.db.fields.LooseCharField(blank=True, max_length=500, null=True),
                ),
                ("biography", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        blank=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="presenters",
                        to="events.event",
                    ),
                ),
                (
                    "event_person",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="presenters",
                        to="events.eventperson",
                        verbose_name="registrant",
                    ),
                ),
                (
                    "event_presentation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="presenters",
                        to="events.eventpresentation",
                        verbose_name="presentation",
                    ),
                ),
            ],
            options={
                "verbose_name": "presenter",
                "db_table": "event_presenter",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="EventSession",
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
                    "start_datetime",
                    models.DateTimeField(blank=True, null=True, verbose_name="starts"),
                ),
                ("end_datetime", models.DateTimeField(blank=True, null=True, verbose_name="ends")),
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sessions",
                        to="events.event",
                    ),
                ),
                (
                    "event_location",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="sessions",
                        to="events.eventlocation",
                        verbose_name="location",
                    ),
                ),
            ],
            options={
                "verbose_name": "session",
                "db_table": "event_session",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.AddField(
            model_name="eventpresentation",
            name="event_session",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="presentations",
                to="events.eventsession",
                verbose_name="session",
            ),
        ),
        migrations.CreateModel(
            name="PendingImport",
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
                ("staff_id", aether.db.fields.ExactCharField(max_length=22)),
                ("filename", aether.db.fields.LooseCharField(max_length=255)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="pending_imports",
                        to="events.event",
                    ),
                ),
            ],
            options={
                "db_table": "pending_import",
                "abstract": False,
                "default_permissions": (),
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="PendingImportPart",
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
                ("position", models.PositiveIntegerField()),
                ("content", models.BinaryField()),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
                (
                    "pending_import",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="parts",
                        to="events.pendingimport",
                    ),
                ),
            ],
            options={
                "db_table": "pending_import_part",
                "abstract": False,
                "default_permissions": (),
                "base_manager_name": "objects",
            },
        ),
        migrations.AddIndex(
            model_name="event",
            index=models.Index(fields=["account", "created_on"], name="event_account_945e5b_idx"),
        ),
        migrations.AddIndex(
            model_name="eventbadgetemplate",
            index=models.Index(
                fields=["account", "created_on"], name="event_badge_account_902999_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventexhibit",
            index=models.Index(
                fields=["account", "created_on"], name="event_exhib_account_90a766_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventexhibittracking",
            index=models.Index(
                fields=["account", "created_on"], name="event_exhib_account_0d1498_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventexhibittracking",
            index=models.Index(
                fields=["event_exhibit", "created_on"], name="event_exhib_event_e_27f2a8_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="eventexhibittracking",
            constraint=models.UniqueConstraint(
                fields=("event_badge", "event_exhibit"),
                name="event_exhibit_tracking_once",
                violation_error_code="event_badge_id",
                violation_error_message="This badge is already a lead of this exhibit.",
            ),
        ),
        migrations.AddIndex(
            model_name="eventfile",
            index=models.Index(
                fields=["account", "created_on"], name="event_file_account_735361_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventfile",
            index=models.Index(fields=["for_id"], name="event_file_for_id_25e8ae_idx"),
        ),
        migrations.AddIndex(
            model_name="eventlocation",
            index=models.Index(
                fields=["account", "created_on"], name="event_locat_account_b0cfc6_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventdevice",
            index=models.Index(
                fields=["account", "created_on"], name="event_devic_account_f1533c_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventperson",
            index=models.Index(
                fields=["account", "created_on"], name="event_perso_account_b370f7_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventperson",
            index=models.Index(
                fields=["event", "created_on"], name="event_perso_event_i_f62d8e_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventperson",
            index=models.Index(
                fields=["event", "family_name"], name="event_perso_event_i_edc451_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="eventperson",
            constraint=models.UniqueConstraint(
                fields=("event", "external_id"),
                name="event_person_external_id",
                violation_error_code="external_id",
                violation_error_message="The event has a registrant with this external_id.",
            ),
        ),
        migrations.AddIndex(
            model_name="eventbadge",
            index=models.Index(
                fields=["account", "created_on"], name="event_badge_account_296bd3_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventbadge",
            index=models.Index(
                fields=["event", "created_on"], name="event_badge_event_i_4ca586_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventbadge",
            index=models.Index(
                fields=["event", "family_name"], name="event_badge_event_i_fafa9e_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventbadge",
            index=models.Index(
                fields=["event", "full_name"], name="event_badge_event_i_9b4991_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventbadge",
            index=models.Index(fields=["event", "email"], name="event_badge_event_i_25f2a7_idx"),
        ),
        migrations.AddIndex(
            model_name="eventbadge",
            index=models.Index(
                fields=["event", "external_id"], name="event_badge_event_i_215294_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventpersonprofile",
            index=models.Index(
                fields=["account", "created_on"], name="event_perso_account_f908a7_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventpresenter",
            index=models.Index(
                fields=["account", "created_on"], name="event_prese_account_dedf52_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventsession",
            index=models.Index(
                fields=["account", "created_on"], name="event_sessi_account_66caa9_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventsession",
            index=models.Index(
                fields=["event", "start_datetime"], name="event_sessi_event_i_d679d2_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="eventpresentation",
            index=models.Index(
                fields=["account", "created_on"], name="event_prese_account_5a52ca_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="pendingimport",
            index=models.Index(
                fields=["account", "created_on"], name="pending_imp_account_87e29c_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="pendingimportpart",
            index=models.Index(
                fields=["account", "created_on"], name="pending_imp_account_c94867_idx"
            ),
        ),
    ]
