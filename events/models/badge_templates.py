from typing import Self

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from aether.db import fields
from aether.tenancy.models import Record, belongs_to, refers_to
from aether.tenancy.references import Stored
from events.models.event import Event, InEvent
from events.printing.colors import validate_type_colors
from events.printing.stocks import DEFAULT_STOCK, stock_choices
from hosted_files.models import HostedFile

LOGO_TYPES = ("image/png", "image/jpeg", "image/webp", "image/gif", "image/svg+xml")
MAX_LOGO_BYTES = 5_000_000
MAX_OFFSET_MM = 30


def _offset(label: str) -> "models.IntegerField[int, int]":
    limits = MinValueValidator(-10 * MAX_OFFSET_MM), MaxValueValidator(10 * MAX_OFFSET_MM)
    return models.IntegerField(label, default=0, validators=limits)


class EventBadgeTemplate(InEvent):
    obj_type = "event_badge_template"

    class Layout(models.TextChoices):
        CLASSIC = "classic", "Classic: the full name, and the type on its colour"
        FIRST_NAME = "first_name", "First name: the given name large, the rest below"
        PLAIN = "plain", "Plain: no areas of colour, to save ink"

    event = belongs_to(Event, "badge_templates")
    name = fields.required_text()
    description = fields.long_text()
    is_default = fields.flag("default for new badges")
    stock = fields.required_text(50, choices=stock_choices, default=DEFAULT_STOCK)
    layout = fields.required_text(50, choices=Layout, default=Layout.CLASSIC)
    logo_file = refers_to(HostedFile, "badge_templates", verbose_name="logo")
    header_row_1 = fields.text(500)
    header_row_2 = fields.text(500)
    footer_title = fields.text(500)
    footer_left = fields.text(500)
    footer_right = fields.text(500)
    type_colors_json = fields.json_value("colours", validators=[validate_type_colors])
    offset_x_tenths_mm = _offset("move right")
    offset_y_tenths_mm = _offset("move down")
    duplex = fields.flag("print on both sides")
    # For frontends that draw badges themselves. Aether's own printing reads none of these.
    logo_path = fields.text(500)
    logo_filename = fields.text()
    header_path = fields.text(500)
    secondary_header_path = fields.text(500)
    footer_path = fields.text(500)
    badge_type_list = fields.long_text()
    style_href = fields.text(500, verbose_name="style sheet")

    class Meta(Record.Meta):
        db_table = "event_badge_template"
        verbose_name = "badge template"

    @classmethod
    def default_of(cls, event: Event) -> Self | None:
        """Of several that claim it, the newest."""
        defaults = cls.objects.filter(event=event, is_default=True, enable=True)
        return defaults.order_by("created_on", "id").last()

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        if self.logo_file_id and self.logo_file_id != (stored and stored["logo_file_id"]):
            if fault := logo_fault(self.logo_file):
                raise ValidationError({"logo_file_id": fault})


def logo_fault(file: HostedFile) -> str | None:
    if file.journal_only:
        return "A journal's file cannot be a logo."
    if file.content_type not in LOGO_TYPES or file.status != HostedFile.Status.READY:
        return "A logo must be a PNG, JPEG, WebP, GIF or SVG picture."
    if (file.size or 0) > MAX_LOGO_BYTES:
        return "A logo must be at most 5 MB."
    return None
