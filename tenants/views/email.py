from typing import Any

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.db.validators import validate_address, validate_one_line
from aether.errors import BadInput
from aether.operations import fields
from tenants.access import SEND_MAIL, require_own_sender
from tenants.mail import MailNotSent, compose, default_sender, deliver
from tenants.smtp import Delivery

_OPTIONAL: dict[str, Any] = {"required": False, "allow_null": True, "allow_blank": True}


def _addresses(text: str | None) -> list[str]:
    return [address.strip(" ") for address in (text or "").split(",") if address.strip(" ")]


def _validate_addresses(text: str) -> None:
    for address in _addresses(text):
        validate_address(address)


def _header(*validators: Any, max_length: int = 255, **options: Any) -> fields.Text:
    return fields.Text(
        max_length=max_length, validators=[validate_one_line, *validators], **options
    )


class EmailSerializer(serializers.Serializer[Any]):
    to_email = _header(validate_address)
    to_name = _header(**_OPTIONAL)
    from_email = _header(validate_address, **_OPTIONAL)
    from_name = _header(**_OPTIONAL)
    cc_email = _header(_validate_addresses, max_length=2000, **_OPTIONAL)
    bcc_email = _header(_validate_addresses, max_length=2000, **_OPTIONAL)
    subject = _header(max_length=900)
    body_html = fields.Text(**_OPTIONAL)
    body_text = fields.Text(**_OPTIONAL)

    def validate(self, values: dict[str, Any]) -> dict[str, Any]:
        if not values.get("body_html") and not values.get("body_text"):
            raise BadInput.at("body_text", "Give body_text, body_html or both.")
        return values


class SendOptionsSerializer(serializers.Serializer[Any]):
    test = fields.Flag(default=False, help_text="Validate, and deliver nothing.")


class SendEmailView(ApiView):
    rights = {"POST": SEND_MAIL}

    def post(self, request: HttpRequest) -> HttpResponse:
        mail, is_test = self.body(EmailSerializer), self.query(SendOptionsSerializer)["test"]
        own = default_sender(self.caller.account_id)
        sender = own._replace(
            email=mail.get("from_email") or own.email, name=mail.get("from_name") or own.name
        )
        require_own_sender(self.caller, sender.email, own.email)
        try:
            message = compose(
                sender,
                (mail.get("to_name"), mail["to_email"]),
                mail["subject"],
                text=mail.get("body_text"),
                html=mail.get("body_html"),
                cc=_addresses(mail.get("cc_email")),
                bcc=_addresses(mail.get("bcc_email")),
            )
            delivery = Delivery(is_confirmed=False) if is_test else deliver(message)
        except MailNotSent as error:
            raise BadInput(error.detail) from error
        return reply(
            {
                "from_email": sender.email,
                "to_email": mail["to_email"],
                "subject": mail["subject"][:40],
            },
            confirmed=delivery.is_confirmed,
            refused_copies=delivery.refused_copies,
        )
