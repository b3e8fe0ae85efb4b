"""Brings what the first release stored under today's rules. A migration and the import of an
older archive both run these, so they use only what `apps` offers and may not change."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from django.apps.registry import Apps

from aether.tenancy.references import batches

_REDACTED = "(not recorded)"
_CONTRIBUTIONS = {"post": "content.Post", "post_comment": "content.PostComment"}
_ATTACHED = (
    "hosted_file_link",
    "event_file",
    "activity_log",
    "address",
    "contact",
    "data_store",
    "order_line",
    "user_role",
)


def repair(apps: Apps) -> None:
    mark_takedowns(apps)  # while the trail still names the authors
    conceal_anonymous_authors(apps)


def conceal_anonymous_authors(apps: Apps) -> None:
    trail = apps.get_model("tenants.AuditEntry").objects
    anonymous: set[str] = set()
    for type_name, label in _CONTRIBUTIONS.items():
        model = apps.get_model(label)
        found = _anonymous_ids(model, trail.filter(subject_type=type_name))
        _forget_clearings(model, trail, found)
        anonymous |= found
    if not anonymous:
        return
    targets, files = _attachments(apps, trail)
    attached = {key for key, named in targets.items() if named & anonymous}
    their_files = {file for key in attached for file in files[key]}
    attached |= {key for key, named in targets.items() if named & their_files}
    other_holders = {key for key, named in files.items() if named & their_files} - attached
    for ids in batches(their_files):
        apps.get_model("hosted_files.HostedFile").objects.filter(pk__in=ids).update(anonymous=True)
    for ids in batches(anonymous | their_files):
        apps.get_model("tenants.ActivityLog").objects.filter(for_id__in=ids).update(person=None)
    _forget_actors(trail, anonymous | attached | their_files, {"person_id"})
    _forget_actors(trail, other_holders, {"for_id", "link_to_id"})


def mark_takedowns(apps: Apps) -> None:
    """Taken down is what the trail shows to have been hidden by anyone but its author."""
    trail, users = apps.get_model("tenants.AuditEntry").objects, apps.get_model("users.User")
    for label in _CONTRIBUTIONS.values():
        rows = apps.get_model(label).objects
        for pk, author in list(rows.exclude(enable=True, hide=False).values_list("pk", "person")):
            own = users.objects.filter(person=author).values_list("pk", flat=True) if author else ()
            author_names = tuple(f"user:{user_id} " for user_id in own)
            taken_down = False
            for entry in trail.filter(obj_id=pk, action="update").order_by("created_on"):
                now = {name: sides["after"] for name, sides in entry.changes_json.items()}
                if now.get("hide") is True or now.get("enable") is False:
                    taken_down |= not (entry.actor or "").startswith(author_names)
            rows.filter(pk=pk).update(taken_down=taken_down)


def _anonymous_ids(model: Any, entries: Any) -> set[str]:
    """Those that are, and those that were when they were deleted."""
    deleted = entries.filter(action="delete").values_list("obj_id", "changes_json")
    return {
        *model.objects.filter(anonymous=True).values_list("pk", flat=True),
        *(pk for pk, changes in deleted if changes.get("anonymous", {}).get("before") is True),
    }


def _forget_clearings(model: Any, trail: Any, ids: set[str]) -> None:
    """The entries, and the new times, that the deletion of their author gave them."""
    for batch in batches(ids):
        last_seen = {}
        for entry in list(trail.filter(obj_id__in=batch).order_by("created_on")):
            changes = entry.changes_json
            if list(changes) != ["person_id"] or changes["person_id"]["after"] is not None:
                last_seen[entry.obj_id] = entry.created_on
                continue
            trail.filter(pk=entry.pk).delete()
            unchanged_since = model.objects.filter(
                pk=entry.obj_id, updated_on__lte=entry.created_on
            )
            for record in unchanged_since:
                unchanged_since.update(updated_on=last_seen.get(record.pk, record.created_on))


def _attachments(apps: Apps, trail: Any) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """By record: all that it has ever pointed at, and every file that it has named."""
    targets, files = defaultdict(set), defaultdict(set)
    links = apps.get_model("hosted_files.HostedFileLink").objects
    for pk, target, file in links.values_list("pk", "link_to_id", "hosted_file"):
        targets[pk].add(target)
        files[pk].add(file)
    for pk, changes in _pages(trail.filter(subject_type__in=_ATTACHED)):
        for column, found in (
            ("for_id", targets),
            ("link_to_id", targets),
            ("hosted_file_id", files),
        ):
            if named := set(changes.get(column, {}).values()) - {None, _REDACTED}:
                found[pk] |= named
    return targets, files


def _pages(entries: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    rows, last = entries.order_by("pk").values_list("pk", "obj_id", "changes_json"), ""
    while page := list(rows.filter(pk__gt=last)[:2000]):
        yield from ((obj_id, changes or {}) for _, obj_id, changes in page)
        last = page[-1][0]


def _forget_actors(trail: Any, ids: set[str], columns: set[str]) -> None:
    for batch in batches(ids):
        trail.filter(obj_id__in=batch, source="api").update(actor=None, request_id=None)
        for pk, changes in list(trail.filter(obj_id__in=batch).values_list("pk", "changes_json")):
            if named := columns & changes.keys():
                for name in named:
                    changes[name] = {side: v and _REDACTED for side, v in changes[name].items()}
                trail.filter(pk=pk).update(changes_json=changes)
