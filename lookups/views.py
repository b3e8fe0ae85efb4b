from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseNotModified
from django.utils.http import parse_etags

from aether.api.envelope import json_response, reply
from aether.api.views import ApiView
from aether.errors import BadInput, NotFound
from aether.operations import fields
from aether.operations.finding import require_in_account
from lookups.access import LOOKUP
from lookups.lists import rendered_list, winners
from lookups.models import LOOKUP_TYPES, CountrySubdivision, Lookup
from lookups.ranking import Viewpoint
from lookups.selection import Filters, find, select
from lookups.whitelists import whitelist_of_site
from tenants.views.data_store import ForObjectSerializer


class LookupViewpointSerializer(ForObjectSerializer):
    site_id = fields.Id(
        required=False, help_text="Applies the site's whitelist and, without for_type, overrides."
    )
    country = fields.Text(
        required=False, max_length=2, min_length=2, help_text="For subdivisions, as US."
    )


class LookupListSerializer(LookupViewpointSerializer):
    only_priority = fields.Flag(required=False)
    include_disabled = fields.Flag(required=False, help_text="Keeps disabled and hidden items.")


class LookupResolveSerializer(LookupViewpointSerializer):
    q = fields.Text(max_length=255, help_text="A group, code, name or label.")


class LookupView(ApiView):
    rights = {"GET": LOOKUP}

    def model_named(self, lu_type: str) -> type[Lookup]:
        if model := LOOKUP_TYPES.get(lu_type.removeprefix("lu_")):
            return model
        raise NotFound(f"Unknown lookup type: the types are {', '.join(LOOKUP_TYPES)}.")

    def viewpoint(self, options: dict[str, Any]) -> Viewpoint:
        if for_type := options.get("for_type"):
            viewpoint = Viewpoint(self.account_id(), for_type, options["for_id"])
            require_in_account(for_type, options["for_id"], "for_type", "for_id")
            return viewpoint
        # Bypass names no account, so like a caller with no context it gets the global rows.
        if self.caller.account_id and "site_id" in options:
            return Viewpoint(self.caller.account_id, "site", options["site_id"])
        return Viewpoint(self.caller.account_id)

    def filters(self, model: type[Lookup], options: dict[str, Any]) -> Filters:
        if "country" in options and model is not CountrySubdivision:
            raise BadInput.at("country", "Only country_subdivision takes this.")
        filters = Filters(**{name: options[name] for name in Filters._fields if name in options})
        if "site_id" not in options:
            return filters
        in_account = self.caller.account_id is not None
        whitelist = whitelist_of_site(options["site_id"], model.lu_type, in_account=in_account)
        return filters._replace(whitelist=whitelist)


class LookupListView(LookupView):
    def get(self, request: HttpRequest, lu_type: str) -> HttpResponse:
        """Each group's winner: by priority, then sort, then label."""
        model = self.model_named(lu_type)
        has_query = request.META.get("QUERY_STRING")
        options = self.query(LookupListSerializer) if has_query else {}
        body, etag = rendered_list(model, self.viewpoint(options), self.filters(model, options))
        held = request.META.get("HTTP_IF_NONE_MATCH")
        is_unchanged = held and {"*", etag, f"W/{etag}"}.intersection(parse_etags(held))
        response = HttpResponseNotModified() if is_unchanged else json_response(body)
        response["ETag"] = etag
        return response


class LookupResolveView(LookupView):
    def get(self, request: HttpRequest, lu_type: str) -> HttpResponse:
        """The winner that `q` names: by group, then code, then name or label."""
        model = self.model_named(lu_type)
        options = self.query(LookupResolveSerializer)
        filters = self.filters(model, options)._replace(include_disabled=True)
        item = find(model, select(winners(model, self.viewpoint(options)), filters), options["q"])
        if item is None or not item["enable"]:
            raise NotFound(f"No enabled {model.lu_type} matches q.")
        return reply(item)
