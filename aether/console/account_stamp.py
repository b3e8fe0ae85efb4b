"""Every console form names the account it was opened in.

The current account is kept in the session, which all tabs share. So that no form can forget the
stamp, it is part of `{% csrf_token %}`, and the middleware refuses one that does not match.
"""

from typing import Any

from django import template
from django.template.defaulttags import CsrfTokenNode
from django.utils.html import format_html

FIELD = "_account"

register = template.Library()


@register.simple_tag(takes_context=True)
def csrf_token(context: Any) -> str:
    token = CsrfTokenNode().render(context)
    account_id = getattr(context.get("request"), "account_id", None)
    if account_id is None:
        return token
    return format_html('{}<input type="hidden" name="{}" value="{}">', token, FIELD, account_id)
