"""An account for a test, which makes valid records of any type on demand."""

from functools import cache, cached_property
from itertools import count

from django.db import connection

from aether.access.tokens import issue_token, password_stamp
from aether.discovery import app_modules
from aether.tenancy.deletion import tenant_models
from aether.tenancy.references import record_models
from aether.tenancy.scope import account_scope, unscoped
from tenants.accounts import create_account
from tenants.keys import issue_key, key_scope
from tests.support.api import Api

_numbers = count(1)


@cache
def samples():
    """By type: `sample(tenant, number)` gives a new record's values. See tests/samples.py."""
    return {name: make for m in app_modules("tests.samples") for name, make in m.SAMPLES.items()}


def api_with_key(account_id, **properties):
    if "capabilities" not in properties:
        properties.setdefault("permissions", ["read", "write"])
    with key_scope(account_id):
        key, secret = issue_key("Test key", **properties)
    return Api({"x-aether-api-key": secret}, key=key)


def platform_api(**properties):
    return api_with_key(None, **properties)


def bypass_api(**properties):
    return platform_api(allow_bypass=True, **properties).with_headers(x_no_account_id="bypass")


def logged_in(api, user):
    claims = {"key_id": api.key.pk, "user_id": user.pk, "account_id": user.account_id}
    token = issue_token({**claims, "stamp": password_stamp(user.password)}, 3600)
    member = api.with_headers(authorization=f"Bearer {token}")
    member.user, member.token = user, token
    return member


def everything_stored():
    """Every tenant row, to show that a request wrote nothing."""
    models = list(tenant_models())
    # Most tables are empty, and one question about all costs less than a queryset for each.
    tables = (connection.ops.quote_name(model._meta.db_table) for model in models)
    with connection.cursor() as cursor:
        cursor.execute("SELECT " + ", ".join(f"EXISTS(SELECT 1 FROM {name})" for name in tables))
        filled = cursor.fetchone()
    with unscoped("test"):
        return {
            model._meta.label: [
                {name: value for name, value in row.items() if name != "last_used_on"}
                for row in (model.objects.order_by("pk").values() if has_rows else ())
            ]
            for model, has_rows in zip(models, filled, strict=True)
        }


class Tenant:
    def __init__(self, name, parent=None):
        self.account = create_account(name, parent and parent.id)
        self.id = self.account.pk
        self._one_of = {"account": self.account}

    def scope(self):
        return account_scope(self.id)

    def key(self, **properties):
        """An `Api` with a new key of this account; read and write unless told otherwise."""
        return api_with_key(self.id, **properties)

    @cached_property
    def api(self):
        """A server key that also names the account, as frontends do after the handshake."""
        return self.key().with_headers(x_account_id=self.id)

    @cached_property
    def browser(self):
        return self.key(browser=True)

    def member(self, *flags, api=None):
        """An `Api` through a browser key, logged in as a new user who has these flags."""
        user = self.make("user", person_id=self.make("person").pk, **dict.fromkeys(flags, True))
        return logged_in(api or self.browser, user)

    def payload(self, obj_type, **values):
        return {**samples()[obj_type](self, next(_numbers)), **values}

    def make(self, obj_type, **values):
        record = record_models()[obj_type]()
        for name, value in self.payload(obj_type, **values).items():
            record.assign(name, value)
        with self.scope():
            record.save()
        return record

    def make_many(self, obj_type, count, **values):
        model = record_models()[obj_type]
        records = [model(**self.payload(obj_type, **values)) for _ in range(count)]
        with self.scope():
            return model.objects.bulk_create(records)

    def one(self, obj_type):
        """The same record each time; samples refer to these."""
        if obj_type not in self._one_of:
            if obj_type == "account_cfg":
                self._one_of[obj_type] = self.all(obj_type)[0]
            else:
                self._one_of[obj_type] = self.make(obj_type)
        return self._one_of[obj_type]

    def all(self, obj_type, **filters):
        with self.scope():
            return list(record_models()[obj_type].objects.filter(**filters).order_by("created_on"))

    def fresh(self, record):
        with self.scope():
            return type(record).objects.filter(pk=record.pk).first()

    def change(self, record, **values):
        with self.scope():
            for name, value in values.items():
                record.assign(name, value)
            record.save(update_fields=list(values))
        return record
