"""A site's `cfg_json.lookup_policy`: by type, the only groups that the site lists."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from itertools import islice
from typing import Any

import orjson
from django.core.exceptions import ValidationError
from django.db.models import Q

from aether.db.collation import loose_key
from aether.db.params import Param
from aether.errors import Forbidden
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.references import ForeignReference
from lookups.models import LOOKUP_TYPES, Lookup
from lookups.scopes import any_site_scope
from tenants.models import Site

POLICY = "lookup_policy"
_MOST_FAULTS_SHOWN = 3
_LONGEST_QUOTE = 60

_SITE_CFG = PreparedQuery(
    lambda: Site.objects.filter(id=Param("id"), account__enable=True).values_list("cfg_json")
)


def policy_in(cfg: Any) -> Any:
    return cfg.get(POLICY) if isinstance(cfg, dict) else None


def whitelist_in(cfg: Any, lu_type: str) -> tuple[str, ...]:
    """Passes over a malformed policy, which only a write past the model can store."""
    policy = policy_in(cfg)
    groups = policy.get(lu_type) if isinstance(policy, dict) else None
    return tuple(g for g in groups if isinstance(g, str)) if isinstance(groups, list) else ()


def with_whitelist(cfg: Any, lu_type: str, groups: Iterable[str]) -> dict[str, Any]:
    """A copy of `cfg` that differs in this one whitelist."""
    if cfg is not None and not isinstance(cfg, dict):
        raise ValidationError("The site's configuration must be a JSON object to hold a whitelist.")
    stored = policy_in(cfg)
    policy = {**(stored if isinstance(stored, dict) else {}), lu_type: list(groups)}
    if not policy[lu_type]:
        del policy[lu_type]
    changed = {**(cfg or {}), POLICY: policy}
    if not policy:
        del changed[POLICY]
    return changed


def whitelist_of_site(site_id: str, lu_type: str, *, in_account: bool) -> tuple[str, ...]:
    """The site must be in the current scope if `in_account`, and may else be any account's."""
    if in_account:
        if (row := _SITE_CFG.first(id=site_id)) is None:
            raise ForeignReference("site_id")
    else:
        with any_site_scope():
            if (row := _SITE_CFG.first(id=site_id)) is None:
                raise Forbidden("site_id names no site.", details={"site_id": "Names no site."})
    return whitelist_in(row[0] and orjson.loads(row[0]), lu_type)


def refuse_broken_policy(site: Site, **_: Any) -> None:
    if policy_in(site.cfg_json) is None:
        return
    # A group that has gone since it was listed must not hold up other changes to the site.
    stored = Site.objects.filter(pk=site.pk).values_list("cfg_json", flat=True).first()
    if faults := list(islice(policy_faults(site, excused=stored), _MOST_FAULTS_SHOWN)):
        raise ValidationError({"cfg_json": " ".join(faults)})


def policy_faults(site: Site, excused: Any = None) -> Iterator[str]:
    """What is wrong with the site's policy, apart from the groups that `excused` lists too."""
    policy = policy_in(site.cfg_json)
    if policy is None:
        return
    if not isinstance(policy, dict):
        yield f'{POLICY} must be an object, such as {{"country": ["US", "CA"]}}.'
        return
    for lu_type, groups in policy.items():
        if lu_type not in LOOKUP_TYPES:
            yield f"{POLICY} takes {', '.join(LOOKUP_TYPES)}, not {_quoted(lu_type)}."
        elif groups is None:
            continue
        elif not isinstance(groups, list) or not all(isinstance(g, str) for g in groups):
            yield f"{POLICY}.{lu_type} must be a list of groups."
        else:
            known = set(whitelist_in(excused, lu_type))
            added = [group for group in dict.fromkeys(groups) if group not in known]
            yield from _unknown_groups(LOOKUP_TYPES[lu_type], site.account_id, added)


def _unknown_groups(model: type[Lookup], account_id: str, groups: list[str]) -> Iterator[str]:
    if not groups:
        return
    rows = model.with_global.filter(Q(account=None) | Q(account=account_id))
    known = set(rows.values_list("group", flat=True))
    unknown = [group for group in groups if group not in known]
    columns = ("group", *model.identifying_codes, "name", "name_override", "description")
    names = list(rows.order_by("-scope_key", "group_key").values_list(*columns)) if unknown else []
    for text in unknown:
        meant = _suggest(text, names)
        hint = f" Did you mean {' or '.join(map(_quoted, meant))}?" if meant else ""
        yield f"{POLICY}.{model.lu_type}: {_quoted(text)} is not a group.{hint}"


def _suggest(text: str, names: list[tuple[Any, ...]]) -> list[str]:
    """The groups that `text` most likely stands for. Each row of `names` starts with a group."""
    text = text.strip()[:255]
    terms = [(term[:255], row[0]) for row in names for term in row if term]
    wanted = loose_key(text)
    found = [group for term, group in terms if loose_key(term) == wanted]
    if not found and len(text) > 3:  # a near miss of a code is another country
        by_term = {_spaced(term): group for term, group in terms}
        found = [by_term[term] for term in _near(_spaced(text), list(by_term))]
    return list(dict.fromkeys(found))[:3]


def _near(text: str, terms: list[str]) -> list[str]:
    """Terms that hold the text; else a slip of the keys; else those that hold its rarest word."""

    def holding(part: str) -> list[str]:
        return sorted((term for term in terms if len(part) > 3 and part in term), key=len)

    return (
        holding(text)
        or get_close_matches(text, terms, 1, 0.8)
        or min(filter(None, map(holding, text.split()[:5])), key=len, default=[])
    )


def _spaced(text: str) -> str:
    return text.casefold().replace("_", " ")


def _quoted(text: str) -> str:
    return f'"{text[:_LONGEST_QUOTE]}"'
