"""Every tenant model in the console, whichever app registered it, and how to fill its form."""

import pytest
from django.contrib import admin

from aether.tenancy.models import TenantModel
from aether.tenancy.references import record_models
from tests.support.console import admin_url

ADMINS = {
    getattr(model, "obj_type", model._meta.db_table): model_admin
    for model, model_admin in admin.site._registry.items()
    if issubclass(model, TenantModel)
}

# What ordinary staff cannot do with the plain form; each type's own tests show what they can.
_NOT_ADDED = {"account", "account_cfg", "audit_entry", "journal", "journal_entry"}
_ADDED_ELSEWHERE = {"api_key", "hosted_file"}
_NOT_DELETED = {"account", "account_cfg", "audit_entry", "api_key"}

ALL = sorted(ADMINS)
ADDED = [name for name in ALL if name not in _NOT_ADDED | _ADDED_ELSEWHERE]
NOT_ADDED = sorted(_NOT_ADDED)
DELETED = [name for name in ALL if name not in _NOT_DELETED]


def each(names):
    return pytest.mark.parametrize("name", names)


def url_of(name, view="changelist", *arguments):
    return admin_url(ADMINS[name].model, view, *arguments)


def record_of(tenant, name):
    return tenant.one(name) if name in record_models() else tenant.key().key


def typed_values(tenant, name):
    """The type's sample, under the names that its form uses."""
    meta = ADMINS[name].opts
    return {meta.get_field(column).name: value for column, value in tenant.payload(name).items()}


def suggestions(console, name, term="", **parameters):
    meta = ADMINS[name].opts
    target = {"app_label": meta.app_label, "model_name": meta.model_name, "field_name": "id"}
    response = console.get("/admin/autocomplete/", {**target, "term": term, **parameters})
    assert response.status_code == 200
    return [result["id"] for result in response.json()["results"]]


def listed(console, name, **parameters):
    response = console.get(url_of(name), parameters)
    assert response.status_code == 200
    return [record.pk for record in response.context["cl"].result_list]
