"""Random overrides at every scope, against a plain evaluation of the rules."""

from django.db import transaction
from hypothesis import given, settings
from hypothesis import strategies as st

from lookups.models import Country
from lookups.scopes import operator_scope
from lookups.tests.calls import listed, resolve
from tests.support.tenants import platform_api

GLOBAL_GROUPS = ["AA", "BB", "CC", "DD"]
GROUPS = [*GLOBAL_GROUPS, "NEW", "NEWER"]
SCOPES = ["account", "site", "other site", "event", "their account", "their site"]
INHERITED = ("name", "name_override", "alpha_3_code", "priority", "sort")

names = st.sampled_from([None, "", "apple", "Apple", "Banana", "Éclair", "fig"])
rows = st.fixed_dictionaries(
    {
        "name": names,
        "name_override": names,
        "alpha_3_code": st.sampled_from([None, "XXA", "XXB"]),
        "priority": st.sampled_from([None, True, False]),
        "sort": st.sampled_from([None, -1, 0, 2]),
        "enable": st.booleans(),
        "hide": st.sampled_from([False, False, False, True]),
    }
)
worlds = st.fixed_dictionaries(
    {
        "global": st.fixed_dictionaries(dict.fromkeys(GLOBAL_GROUPS, rows)),
        **{scope: st.dictionaries(st.sampled_from(GROUPS), rows) for scope in SCOPES},
    }
)


def expected(world, chain, whitelist, only_priority, include_disabled):
    """`chain` names the scopes that compete, the strongest first."""
    items = []
    for group in whitelist or GROUPS:
        competing = [(scope, world[scope][group]) for scope in chain if group in world[scope]]
        if not competing:
            continue
        (scope, winner), (_, base) = competing[0], competing[-1]
        item = {**winner, "group": group}
        item.update({name: base[name] for name in INHERITED if winner[name] in (None, "")})
        item["name"] = item["name"] or group
        item["label"] = item["name_override"] or item["name"]
        item["priority"] = item["priority"] is True
        item["source"] = scope if scope in ("global", "account") else "object"
        shown = item["enable"] and not item["hide"]
        if (shown or include_disabled) and (item["priority"] or not only_priority):
            items.append(item)
    items.sort(key=lambda item: (item["label"].lower().replace("é", "e"), item["group"]))
    items.sort(key=lambda item: 99 if item["sort"] is None else item["sort"])
    return sorted(items, key=lambda item: not item["priority"])


def test_list_and_resolve_agree_with_a_plain_evaluation(ours, theirs):
    site, event = ours.make("site"), ours.make("event")
    places = {
        "global": (None, None),
        "account": (ours.id, None),
        "site": (ours.id, site),
        "other site": (ours.id, ours.make("site")),
        "event": (ours.id, event),
        "their account": (theirs.id, None),
        "their site": (theirs.id, theirs.make("site")),
    }
    api, no_context = ours.api, platform_api()
    for_event = {"for_type": "event", "for_id": event.pk}
    viewpoints = [
        (no_context, {}, ["global"]),
        (no_context, {"site_id": site.pk}, ["global"]),
        (api, {}, ["account", "global"]),
        (api, {"site_id": site.pk}, ["site", "account", "global"]),
        (api, for_event, ["event", "account", "global"]),
        (api, {**for_event, "site_id": site.pk}, ["event", "account", "global"]),
    ]

    def store(world, whitelist):
        records = [
            Country(
                group=group,
                account_id=account_id,
                for_type=target and target.obj_type,
                for_id=target and target.pk,
                **values,
            )
            for scope, (account_id, target) in places.items()
            for group, values in world[scope].items()
        ]
        with operator_scope():
            Country.objects.bulk_create(records)
        ours.change(site, cfg_json={"lookup_policy": {"country": whitelist}})

    @settings(max_examples=60)
    @given(
        worlds,
        st.lists(st.sampled_from(GROUPS), unique=True),
        st.booleans(),
        st.booleans(),
        st.sampled_from(GROUPS),
    )
    def check(world, wished, only_priority, include_disabled, sought):
        known = {group for s in places if not s.startswith("their") for group in world[s]}
        whitelist = [group for group in wished if group in known]
        flags = {"only_priority": only_priority, "include_disabled": include_disabled}
        with transaction.atomic():
            store(world, whitelist)
            for caller, query, chain in viewpoints:
                applied = whitelist if "site_id" in query else []
                wanted = expected(world, chain, applied, **flags)
                shown = list(listed(caller, "country", **query, **flags).values())
                assert [item["group"] for item in shown] == [item["group"] for item in wanted]
                assert shown == [got | want for got, want in zip(shown, wanted, strict=True)]

                everything = expected(world, chain, applied, False, True)
                match = [i["label"] for i in everything if i["group"] == sought and i["enable"]]
                reply = resolve(caller, "country", sought.lower(), **query)
                assert reply.status_code == (200 if match else 404)
                assert not match or [reply.json()["data"]["label"]] == match
            transaction.set_rollback(True)

    check()
