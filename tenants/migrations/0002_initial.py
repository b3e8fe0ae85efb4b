import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("tenants", "0001_initial"),
        ("users", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="activitylog",
            name="person",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="activity",
                to="users.person",
            ),
        ),
        migrations.AddField(
            model_name="apikey",
            name="account",
            field=models.ForeignKey(
                db_index=False,
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="tenants.account",
            ),
        ),
        migrations.AddField(
            model_name="auditentry",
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
            model_name="datastore",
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
            model_name="site",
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
            model_name="sitedomain",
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
            model_name="sitedomain",
            name="site",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="domains",
                to="tenants.site",
            ),
        ),
        migrations.AddConstraint(
            model_name="accountcfg",
            constraint=models.UniqueConstraint(
                fields=("account",),
                name="account_cfg_once",
                violation_error_code="account_id",
                violation_error_message="The account already has its settings.",
            ),
        ),
        migrations.AddIndex(
            model_name="activitylog",
            index=models.Index(
                fields=["account", "created_on"], name="activity_lo_account_28c331_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="activitylog",
            index=models.Index(fields=["for_id"], name="activity_lo_for_id_af1bb4_idx"),
        ),
        migrations.AddIndex(
            model_name="apikey",
            index=models.Index(fields=["account", "created_on"], name="api_key_account_dc872b_idx"),
        ),
        migrations.AddIndex(
            model_name="auditentry",
            index=models.Index(
                fields=["account", "created_on"], name="audit_entry_account_75ad65_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="auditentry",
            index=models.Index(
                fields=["obj_id", "created_on"], name="audit_entry_obj_id_893827_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="datastore",
            index=models.Index(
                fields=["account", "created_on"], name="data_store_account_b5786e_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="datastore",
            index=models.Index(fields=["account", "code"], name="data_store_account_a3065b_idx"),
        ),
        migrations.AddIndex(
            model_name="datastore",
            index=models.Index(fields=["for_id"], name="data_store_for_id_433d7e_idx"),
        ),
        migrations.AddIndex(
            model_name="site",
            index=models.Index(fields=["account", "created_on"], name="site_account_d30d80_idx"),
        ),
        migrations.AddIndex(
            model_name="sitedomain",
            index=models.Index(
                fields=["account", "created_on"], name="site_domain_account_8c198f_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="sitedomain",
            constraint=models.UniqueConstraint(
                fields=("fqdn",),
                name="site_domain_fqdn",
                violation_error_code="fqdn",
                violation_error_message="This host name is in use.",
            ),
        ),
    ]
