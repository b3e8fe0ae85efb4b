"""The Badges tab: printing an event's badges, or one attendee's."""

from collections.abc import Iterator
from typing import NamedTuple

from django import forms
from django.http import Http404, HttpResponse, HttpResponseBase
from django.views.decorators.http import require_POST
from unfold import widgets

from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.db.conditions import EVERYTHING, Condition, Is, all_of, any_of
from aether.declarations.columns import Row
from aether.declarations.resources import registry
from aether.errors import BadInput
from aether.tenancy.ids import is_id
from aether.tenancy.references import batches
from events.admin.attendee_filters import badge_types
from events.admin.tabs import Tab, event_page
from events.models import Event
from events.printing import badges
from events.printing.jobs import Unprintable
from events.printing.stocks import stock_choices

SEE = ("events.view_eventbadge",)
PRINT = (*SEE, "events.change_eventbadge")  # a printed badge opens the door
PART_SIZE = 1_920  # whole sheets of every stock


class Part(NamedTuple):
    number: int
    first: str | None
    last: str | None
    size: int
    unprinted: int


class PrintForm(forms.Form):
    which = forms.ChoiceField(
        label="Badges",
        choices=[("new", "Those not printed yet"), ("all", "All, printed or not")],
        widget=widgets.UnfoldAdminSelectWidget,
    )
    stock = forms.ChoiceField(label="Paper", required=False, widget=widgets.UnfoldAdminSelectWidget)
    skip = forms.IntegerField(
        label="Labels already used on the first sheet",
        min_value=0,
        initial=0,
        widget=widgets.UnfoldAdminIntegerFieldWidget,
    )
    mark_printed = forms.BooleanField(
        label="Count them as printed",
        required=False,
        initial=True,
        help_text="Switch it off for a test print.",
        widget=widgets.UnfoldBooleanWidget,
    )
    part = forms.IntegerField(required=False, min_value=0, max_value=10_000)


@event_page(
    "badges/print/", "print_badges", tab=Tab.BADGES, permission=PRINT, title="Print", position=10
)
def print_page(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    template, types = badges.default_template(event), badge_types(event.pk)
    chosen_type = request.GET.get("type") if request.GET.get("type") in types else None
    wanted = all_of(badges.ENABLED, _of_type(chosen_type))
    form = PrintForm(request.POST if request.method == "POST" else None)
    own = f"As the template says ({template.get_stock_display()})"
    form.fields["stock"].choices = [("", own), *stock_choices()]  # type: ignore[attr-defined]
    unprintable = {}
    if form.is_valid():
        try:
            return badges.pdf_response(_print_part(event, wanted, form.cleaned_data))
        except BadInput as error:
            unprintable = error.details if isinstance(error, Unprintable) else {}
            field = next((name for name in error.details if name in form.fields), None)
            form.add_error(field, error.details[field] if field else error.detail)
    context = {
        "event": event,
        "form": form,
        "template": template,
        "has_template": not template._state.adding,
        "types": types,
        "chosen_type": chosen_type,
        "parts": list(_parts(event, wanted)),
        "example": next(iter(badges.in_print_order(event, wanted, 1)), None),
        "unprintable": unprintable,
    }
    return render_page(request, "events/print_badges.html", "Print badges", context)


@event_page("badges/<badge_id>/print/", "print_badge", tab=Tab.BADGES, permission=PRINT)
@require_POST
def print_one(request: ConsoleRequest, event: Event, badge_id: str) -> HttpResponseBase:
    pdf = badges.print_badges(event, [_find(event, badge_id)])
    return badges.pdf_response(pdf, "badge.pdf")


@event_page("badges/<badge_id>/picture/", "badge_picture", tab=Tab.BADGES, permission=SEE)
def picture(request: ConsoleRequest, event: Event, badge_id: str) -> HttpResponseBase:
    return png_response(badges.preview(event, _find(event, badge_id)))


@event_page("badges/calibration/", "calibrate_printer", tab=Tab.BADGES, permission=PRINT)
def calibration(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    stock, template_id = request.GET.get("stock"), request.GET.get("template")
    named = event.badge_templates.filter(pk=template_id).first() if is_id(template_id) else None
    if (stock and stock not in dict(stock_choices())) or (template_id and not named):
        raise Http404
    pdf = badges.calibration_page(event, named or badges.default_template(event), stock)
    return badges.pdf_response(pdf, "calibration.pdf")


def png_response(png: bytes) -> HttpResponse:
    return HttpResponse(png, content_type="image/png")


def _find(event: Event, badge_id: str) -> Row:
    found = badges.badges_to_print(event, badges.with_ids([badge_id])) if is_id(badge_id) else []
    if not found:
        raise Http404
    return found[0]


def _of_type(name: str | None) -> Condition:
    if name is None:
        return EVERYTHING
    columns = registry["event_badge"].columns
    override = columns["badge_type_override"]
    has_none = any_of(Is(override, "is_null"), Is(override, "eq", ""))
    return any_of(Is(override, "eq", name), all_of(has_none, Is(columns["badge_type"], "eq", name)))


def _parts(event: Event, wanted: Condition) -> Iterator[Part]:
    """Printed badges keep their place, so the parts stay the same while one works through them."""
    names = badges.in_print_order(event, wanted, 10**9, only=("family_name", "print_count"))
    for number, part in enumerate(batches(names, PART_SIZE)):
        unprinted = sum(not badge["print_count"] for badge in part)
        yield Part(number, part[0]["family_name"], part[-1]["family_name"], len(part), unprinted)


def _print_part(event: Event, wanted: Condition, options: Row) -> bytes:
    part = badges.in_print_order(event, wanted, PART_SIZE, (options["part"] or 0) * PART_SIZE)
    chosen = [badge for badge in part if options["which"] == "all" or not badge["print_count"]]
    if part and not chosen:
        raise BadInput.at("which", "These are all printed. Choose “All” to print them again.")
    sheet = {name: options[name] for name in ("stock", "skip", "mark_printed")}
    return badges.print_badges(event, chosen, **sheet)
