from django.urls import path

from users.views import legacy, logins, passcodes
from users.views.novi import NoviMemberView

urlpatterns = [
    path("v3/action/user/authenticate", logins.AuthenticateView.as_view()),
    path("v3/action/user/verify_password", logins.VerifyPasswordView.as_view()),
    path("v3/action/user/<user_id>/change_password", logins.ChangePasswordView.as_view()),
    path("v3/action/user/<user_id>/new_auth_key", logins.NewAuthKeyView.as_view()),
    path("v3/action/user/<user_id>/email_auth_key_url", logins.LoginMailView.as_view()),
    path("v3/action/auth/authenticate_passcode", passcodes.AuthenticatePasscodeView.as_view()),
    path("v3/action/idaa/novi_member/<uuid>", NoviMemberView.as_view()),
    path("api/authenticate_passcode", passcodes.LegacyPasscodeView.as_view()),
    path("user/authenticate", legacy.AuthenticateView.as_view()),
    path("user/verify_password", legacy.VerifyPasswordView.as_view()),
    path("user/<user_id>/change_password", legacy.ChangePasswordView.as_view()),
    path("user/<user_id>/new_auth_key", legacy.NewAuthKeyView.as_view()),
    path("user/<user_id>/email_auth_key_url", legacy.LoginMailView.as_view()),
    path("user/lookup", legacy.LookupView.as_view()),
    path("user/lookup_email", legacy.LookupView.as_view(by=("email",))),
    path("user/lookup_username", legacy.LookupView.as_view(by=("username",))),
]
