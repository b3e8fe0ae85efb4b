from contextlib import ExitStack
from typing import ClassVar

from django.contrib import messages
from django.http import HttpResponse, JsonResponse
from django.template.defaultfilters import pluralize
from unfold.decorators import action

from aether.api.failures import explain
from aether.console import account_stamp
from aether.console.pages import render_page
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from aether.db.transactions import atomic_with_retry
from aether.errors import BadInput, Conflict
from aether.serving.visit import takes_upload
from aether.tenancy.models import Record
from hosted_files.admin.forms import UploadForm
from hosted_files.storage.scratch import scratch_directory
from hosted_files.uploads import max_upload_bytes, receive_upload, upload_limit


class UploadingAdmin(RecordAdmin):
    """A list with an upload page.

    The page's script sends its form as a PUT. Django would read a POST whole before the view
    runs, with no limit and before anybody's rights are checked.
    """

    actions_list = ("upload",)
    upload_form: ClassVar[type[UploadForm]] = UploadForm

    def has_upload_permission(self, request: ConsoleRequest) -> bool:
        needed = (
            "hosted_files.add_hostedfile",
            f"{self.opts.app_label}.add_{self.opts.model_name}",
        )
        return bool(request.account) and request.user.has_perms(needed)

    @action(description="Upload files", url_path="upload", icon="upload", permissions=["upload"])
    @takes_upload
    def upload(self, request: ConsoleRequest) -> HttpResponse:
        if request.method != "PUT":
            context = {
                "form": self.upload_form(
                    request.user, initial=self.get_changeform_initial_data(request)
                ),
                "limit": upload_limit(),
                "max_bytes": max_upload_bytes(),
                "back": self.url("changelist"),
            }
            return render_page(request, "hosted_files/upload.html", "Upload files", context)
        try:
            records = self._receive(request)
        except Exception as error:
            refusal = explain(error)
            return JsonResponse({"detail": refusal.detail}, status=refusal.status)
        messages.success(request, f"Uploaded {len(records)} file{pluralize(records)}.")
        only = len(records) == 1
        return JsonResponse(
            {"next": self.url("change", records[0].pk) if only else self.url("changelist")}
        )

    def _receive(self, request: ConsoleRequest) -> list[Record]:
        with scratch_directory() as scratch, ExitStack() as held:
            upload = receive_upload(request, scratch)
            if upload.form.get(account_stamp.FIELD) != request.account_id:
                raise Conflict("Nothing was saved: this page was opened in another account.")
            form = self.upload_form(request.user, upload.form)
            if not form.is_valid():
                raise BadInput.of({str(f.label): str(f.errors[0]) for f in form if f.errors})
            upload.store(request.account_id, held)
            return atomic_with_retry(lambda: [form.save(file) for file in upload.files])()
