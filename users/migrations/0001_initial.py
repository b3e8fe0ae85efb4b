import django.contrib.auth.models
import django.contrib.auth.validators
import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import aether.access.capabilities
import aether.db.fields
import aether.db.validators
import aether.tenancy.ids


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("auth", "0012_alter_user_first_name_max_length"),
        ("tenants", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Staff",
            fields=[
                ("password", models.CharField(max_length=128, verbose_name="password")),
                (
                    "last_login",
                    models.DateTimeField(blank=True, null=True, verbose_name="last login"),
                ),
                (
                    "is_superuser",
                    models.BooleanField(
                        default=False,
                        help_text="Designates that this user has all permissions without explicitly assigning them.",
                        verbose_name="superuser status",
                    ),
                ),
                (
                    "username",
                    models.CharField(
                        error_messages={"unique": "A user with that username already exists."},
                        help_text="Required. 150 characters or fewer. Letters, digits and @/./+/-/_ only.",
                        max_length=150,
                        unique=True,
                        validators=[django.contrib.auth.validators.UnicodeUsernameValidator()],
                        verbose_name="username",
                    ),
                ),
                (
                    "first_name",
                    models.CharField(blank=True, max_length=150, verbose_name="first name"),
                ),
                (
                    "last_name",
                    models.CharField(blank=True, max_length=150, verbose_name="last name"),
                ),
                (
                    "email",
                    models.EmailField(blank=True, max_length=254, verbose_name="email address"),
                ),
                (
                    "is_active",
                    models.BooleanField(
                        default=True,
                        help_text="Designates whether this user should be treated as active. Unselect this instead of deleting accounts.",
                        verbose_name="active",
                    ),
                ),
                (
                    "date_joined",
                    models.DateTimeField(
                        default=django.utils.timezone.now, verbose_name="date joined"
                    ),
                ),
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
                ("is_staff", models.BooleanField(default=True, editable=False)),
                (
                    "accounts",
                    models.ManyToManyField(blank=True, related_name="staff", to="tenants.account"),
                ),
                (
                    "groups",
                    models.ManyToManyField(
                        blank=True,
                        help_text="The groups this user belongs to. A user will get all permissions granted to each of their groups.",
                        related_name="user_set",
                        related_query_name="user",
                        to="auth.group",
                        verbose_name="groups",
                    ),
                ),
                (
                    "user_permissions",
                    models.ManyToManyField(
                        blank=True,
                        help_text="Specific permissions for this user.",
                        related_name="user_set",
                        related_query_name="user",
                        to="auth.permission",
                        verbose_name="user permissions",
                    ),
                ),
            ],
            options={
                "verbose_name": "member of staff",
                "verbose_name_plural": "staff",
                "db_table": "staff",
            },
            managers=[
                ("objects", django.contrib.auth.models.UserManager()),
            ],
        ),
        migrations.CreateModel(
            name="Address",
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
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("line_1", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("line_2", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("line_3", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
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
                (
                    "country_subdivision_code",
                    aether.db.fields.LooseCharField(blank=True, max_length=50, null=True),
                ),
                (
                    "time_zone",
                    aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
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
                "verbose_name_plural": "addresses",
                "db_table": "address",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Contact",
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
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("email", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("phone", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "phone_mobile",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=100, null=True, verbose_name="mobile phone"
                    ),
                ),
                ("website", aether.db.fields.LooseCharField(blank=True, max_length=500, null=True)),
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
                    "address",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="contacts",
                        to="users.address",
                    ),
                ),
            ],
            options={
                "db_table": "contact",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Organization",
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
                ("website", aether.db.fields.LooseCharField(blank=True, max_length=500, null=True)),
                (
                    "external_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=255, null=True, verbose_name="external ID"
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
                "db_table": "organization",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Person",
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
                    "middle_name",
                    aether.db.fields.LooseCharField(blank=True, max_length=127, null=True),
                ),
                (
                    "pronouns",
                    aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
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
                    "external_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=255, null=True, verbose_name="external ID"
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
                    "organization",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="people",
                        to="users.organization",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "people",
                "db_table": "person",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="User",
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
                ("username", aether.db.fields.LooseCharField(max_length=150)),
                ("username_key", aether.db.fields.ExactCharField(editable=False, max_length=255)),
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                (
                    "email",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        max_length=255,
                        null=True,
                        validators=[aether.db.validators.validate_address],
                    ),
                ),
                ("email_verified", models.BooleanField(default=False)),
                (
                    "password",
                    aether.db.fields.ExactCharField(blank=True, max_length=255, null=True),
                ),
                (
                    "allow_auth_key",
                    models.BooleanField(default=False, verbose_name="may log in by mailed link"),
                ),
                (
                    "auth_key_hash",
                    aether.db.fields.ExactCharField(
                        blank=True, editable=False, max_length=64, null=True
                    ),
                ),
                (
                    "auth_key_expires_on",
                    models.DateTimeField(blank=True, editable=False, null=True),
                ),
                ("auth_key_mailed", models.BooleanField(default=False, editable=False)),
                (
                    "enable_from",
                    models.DateTimeField(blank=True, null=True, verbose_name="enabled from"),
                ),
                (
                    "enable_to",
                    models.DateTimeField(blank=True, null=True, verbose_name="enabled until"),
                ),
                ("trusted", models.BooleanField(default=False)),
                ("administrator", models.BooleanField(default=False)),
                ("manager", models.BooleanField(default=False)),
                ("super", models.BooleanField(default=False)),
                (
                    "logged_in_on",
                    models.DateTimeField(
                        blank=True, editable=False, null=True, verbose_name="last login"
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
                    "person",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="users",
                        to="users.person",
                    ),
                ),
            ],
            options={
                "db_table": "user",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="UserRole",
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
                ("code", aether.db.fields.LooseCharField(max_length=100)),
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                (
                    "for_type",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="only for (type)"
                    ),
                ),
                (
                    "for_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=22, null=True, verbose_name="only for (ID)"
                    ),
                ),
                (
                    "capability_li_json",
                    aether.db.fields.JsonField(
                        blank=True,
                        null=True,
                        validators=[aether.access.capabilities.validate_capabilities],
                        verbose_name="capabilities",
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
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="roles",
                        to="users.user",
                    ),
                ),
            ],
            options={
                "db_table": "user_role",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.AddIndex(
            model_name="address",
            index=models.Index(fields=["account", "created_on"], name="address_account_63f447_idx"),
        ),
        migrations.AddIndex(
            model_name="address",
            index=models.Index(fields=["for_id"], name="address_for_id_5e24c0_idx"),
        ),
        migrations.AddIndex(
            model_name="contact",
            index=models.Index(fields=["account", "created_on"], name="contact_account_3fa646_idx"),
        ),
        migrations.AddIndex(
            model_name="contact",
            index=models.Index(fields=["for_id"], name="contact_for_id_eadf10_idx"),
        ),
        migrations.AddIndex(
            model_name="organization",
            index=models.Index(
                fields=["account", "created_on"], name="organizatio_account_e1a667_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="organization",
            index=models.Index(fields=["account", "name"], name="organizatio_account_17e621_idx"),
        ),
        migrations.AddIndex(
            model_name="person",
            index=models.Index(fields=["account", "created_on"], name="person_account_fc1b0c_idx"),
        ),
        migrations.AddIndex(
            model_name="person",
            index=models.Index(fields=["account", "family_name"], name="person_account_0cce08_idx"),
        ),
        migrations.AddIndex(
            model_name="person",
            index=models.Index(fields=["account", "email"], name="person_account_e01de4_idx"),
        ),
        migrations.AddIndex(
            model_name="person",
            index=models.Index(fields=["account", "external_id"], name="person_account_18e112_idx"),
        ),
        migrations.AddIndex(
            model_name="user",
            index=models.Index(fields=["account", "created_on"], name="user_account_efb6b7_idx"),
        ),
        migrations.AddIndex(
            model_name="user",
            index=models.Index(fields=["account", "email"], name="user_account_1993d6_idx"),
        ),
        migrations.AddConstraint(
            model_name="user",
            constraint=models.UniqueConstraint(
                fields=("account", "username_key"),
                name="user_username",
                violation_error_code="username",
                violation_error_message="A user with this username exists.",
            ),
        ),
        migrations.AddConstraint(
            model_name="user",
            constraint=models.UniqueConstraint(
                fields=("person",),
                name="user_person",
                violation_error_code="person_id",
                violation_error_message="This person has a user.",
            ),
        ),
        migrations.AddIndex(
            model_name="userrole",
            index=models.Index(
                fields=["account", "created_on"], name="user_role_account_75b04f_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="userrole",
            index=models.Index(fields=["for_id"], name="user_role_for_id_b7b738_idx"),
        ),
    ]
