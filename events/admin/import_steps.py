"""What every import in the console goes through: choose a file, check the preview, confirm."""

from collections.abc import Callable
from typing import IO, Any, TypeVar

from django import forms
from django.contrib import messages
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpResponse
from unfold import widgets

from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.errors import AetherError, BadInput, TooLarge
from events.admin.import_choices import TableChoicesForm
from events.models import Event, PendingImport
from events.registrants import pending as uploads

Choosing = TypeVar("Choosing", bound=TableChoicesForm)


class FileForm(forms.Form):
    """Takes only a file that its import can look through."""

    file = forms.FileField(max_length=255, widget=widgets.UnfoldAdminFileFieldWidget)
    file_hint: str

    def __init__(self, *args: Any, event: Event | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.into = event
        self.fields["file"].help_text = self.file_hint

    @classmethod
    def of(cls, request: ConsoleRequest, event: Event | None = None) -> "FileForm":
        return cls(
            *((request.POST, request.FILES) if request.method == "POST" else ()), event=event
        )

    def survey(self, file: IO[bytes]) -> object:
        raise NotImplementedError

    def clean_file(self) -> UploadedFile:
        upload = self.cleaned_data["file"]
        try:
            self.survey(upload.file)
        except AetherError as error:
            raise forms.ValidationError(error.details.get("file", error.detail)) from None
        return upload

    def keep(self, request: ConsoleRequest) -> PendingImport:
        event = self.into or Event.objects.get(pk=self.cleaned_data["event"])
        upload = self.cleaned_data["file"]
        uploads.discard_expired_uploads()  # also where no worker sweeps
        return uploads.keep_upload(event, request.user.pk, upload.name, upload.file)


def ask_for_file(request: ConsoleRequest, title: str, form: FileForm) -> HttpResponse:
    return render_page(request, "events/import_upload.html", title, {"form": form})


def read_choices(
    request: ConsoleRequest, pending: PendingImport, form_class: Callable[..., Choosing]
) -> Choosing:
    with uploads.open_upload(pending) as file:
        try:
            return form_class(file, request.POST, pending.event)
        except (BadInput, TooLarge) as error:  # as when the chosen encoding cannot read it
            messages.error(request, error.detail)
            return form_class(file, {}, pending.event)


def is_confirmed(request: ConsoleRequest, form: TableChoicesForm) -> bool:
    """Only what has been previewed is imported."""
    return request.POST.get("confirm") == form.fingerprint


def finish(request: ConsoleRequest, pending: PendingImport, totals: str) -> None:
    pending.delete()
    messages.success(request, f"Imported {pending.filename}: {totals}.")
