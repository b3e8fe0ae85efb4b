"""The routes under /v3/action/user."""

from typing import Any

from django.core.validators import RegexValidator
from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.access import escalation
from aether.access.actions import require_action
from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.db.conditions import all_of, equal
from aether.declarations.resources import registry
from aether.errors import BadInput, NotFound
from aether.operations import fields, rows
from aether.operations.finding import load_record, select_one, why_not
from users import access, login_mail, logins
from users.auth_keys import issue_auth_key
from users.models import User
from users.passwords import MAX_PASSWORD_LENGTH, validate_password
from users.resources import require_not_outranked


def _optional_text() -> fields.Text:
    return fields.Text(required=False, allow_null=True, allow_blank=True, max_length=1000)


class CredentialsSerializer(serializers.Serializer[Any]):
    username = _optional_text()
    password = _optional_text()
    user_id = _optional_text()
    auth_key = _optional_text()
    valid_email = fields.Flag(required=False, allow_null=True)


class LoginOptionsSerializer(serializers.Serializer[Any]):
    inc_user_role_list = fields.Flag(default=False)


class PasswordCheckSerializer(serializers.Serializer[Any]):
    user_id = _optional_text()
    username = _optional_text()
    current_password = fields.Text(max_length=1000)


class PasswordChangeSerializer(serializers.Serializer[Any]):
    new_password = fields.Text(max_length=MAX_PASSWORD_LENGTH, validators=[validate_password])
    current_password = _optional_text()


class LoginMailSerializer(serializers.Serializer[Any]):
    root_url = fields.Text(max_length=700)
    key_param_name = fields.Text(
        default="auth_key", validators=[RegexValidator(r"\A(?!user_id\Z)[\w.-]{1,50}\Z")]
    )


class UserView(ApiView):
    def user(self, user_id: str) -> User:
        return load_record(registry["user"], user_id)

    def user_to_reset(self, user_id: str) -> User:
        require_action(self.caller, access.RESET_CREDENTIALS)
        escalation.require_more_than_passcode(self.caller, "a password or an auth key")
        user = self.user(user_id)
        require_not_outranked(self.caller, user)
        return user


class AuthenticateView(UserView):
    rights = {"POST": access.AUTHENTICATE}
    reply_holds_secret = True

    def post(self, request: HttpRequest) -> HttpResponse:
        return self.authenticate(self.body(CredentialsSerializer))

    def authenticate(self, credentials: dict[str, Any]) -> HttpResponse:
        self.account_id()
        options = self.query(LoginOptionsSerializer)
        user, token = logins.log_in(self.caller, **credentials)
        record = {**(select_one(self.caller, registry["user"], user.pk) or {}), "jwt": token}
        if options["inc_user_role_list"]:
            layout = registry["user_role"].layout(self.caller)
            held = all_of(equal("user_id", user.pk), equal("enable", True))
            order = (rows.SortKey(layout.by_name["id"]),)
            record["user_role_list"] = rows.select(layout, held, order=order, limit=10_000)
        return reply(record)


class VerifyPasswordView(UserView):
    rights = {"POST": access.USE_OWN_PASSWORD}
    writes = ()

    def post(self, request: HttpRequest) -> HttpResponse:
        self.account_id()
        asked = self.body(PasswordCheckSerializer)
        if not asked.get("user_id") and not asked.get("username"):
            raise BadInput.at("user_id", "Give user_id or username.")
        user = logins.find_user(asked.get("user_id"), asked.get("username"))
        access.require_being_user(self.caller, user.pk if user else None)
        if user is None:
            by_id = asked.get("user_id")
            raise why_not(registry["user"], by_id) if by_id else NotFound("No such user.")
        logins.require_password(user, asked["current_password"])
        return reply(True)


class ChangePasswordView(UserView):
    rights = {"POST": access.USE_OWN_PASSWORD}

    def post(self, request: HttpRequest, user_id: str) -> HttpResponse:
        asked = self.body(PasswordChangeSerializer)
        current = asked.get("current_password")
        is_own = access.is_user(self.caller, user_id) or access.may_know_members(self.caller)
        if (current and is_own) or access.may_skip_current_password(self.caller, user_id):
            user = self.user(user_id)
        else:
            user = self.user_to_reset(user_id)
        if current is not None and (current or user.password):
            logins.require_password(user, current)
        logins.change_password(user, asked["new_password"])
        return reply(True)


class NewAuthKeyView(UserView):
    rights = {"GET": access.RESET_CREDENTIALS}
    writes = ("GET",)
    reply_holds_secret = True

    def get(self, request: HttpRequest, user_id: str) -> HttpResponse:
        return reply({"auth_key": issue_auth_key(self.user_to_reset(user_id))})


class LoginMailView(UserView):
    rights = {"GET": access.MAIL_LOGIN_LINK}
    writes = ("GET",)

    def get(self, request: HttpRequest, user_id: str) -> HttpResponse:
        caller, asked = self.caller, self.query(LoginMailSerializer)
        link = asked["root_url"], asked["key_param_name"]
        if not access.may_know_members(caller):
            login_mail.require_site_domain(self.account_id(), asked["root_url"])
            login_mail.send_login_mail_discreetly(self.account_id(), user_id, *link)
            return reply(True)
        named = login_mail.users_named(user_id) if caller.account_id else []
        for user in named or [self.user(user_id)]:
            # A link to the caller's own server would hand it the key of a user above it.
            if caller.judged_by_level or escalation.outranks(user.level, user.role_grants, caller):
                login_mail.require_site_domain(user.account_id, asked["root_url"])
            login_mail.send_login_mail(user, *link)
        return reply(True)
