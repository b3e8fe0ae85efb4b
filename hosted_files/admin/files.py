from collections.abc import Callable
from pathlib import PurePath
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse, HttpResponseBase, HttpResponseNotAllowed
from django.shortcuts import get_object_or_404, redirect
from django.template.defaultfilters import filesizeformat
from django.urls import URLPattern, path
from django.utils.text import Truncator
from unfold.decorators import display

from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.errors import AetherError
from hosted_files import jobs
from hosted_files.admin.forms import ClipForm, ConvertForm, DeriveForm
from hosted_files.admin.previews import may_derive, preview
from hosted_files.admin.uploading import UploadingAdmin
from hosted_files.downloads import download
from hosted_files.models import HostedFile

FileView = Callable[[Any, HostedFile], HttpResponseBase]


@admin.register(HostedFile)
class HostedFileAdmin(UploadingAdmin):
    empty_text = "Documents, pictures and recordings that you or your members upload."
    menu_icon = "folder"
    menu_position = 10
    change_form_template = "hosted_files/change_form.html"
    list_display = ("name", "title", "readable_size", "state", "created_on")
    list_filter = ("status", "enable", "hide")
    field_groups = {None: ("filename", "title", "description")}

    @admin.display(description="Name", ordering="filename")
    def name(self, file: HostedFile) -> str:
        return Truncator(file).chars(80)

    @admin.display(description="Size", ordering="size")
    def readable_size(self, file: HostedFile) -> str | None:
        return None if file.size is None else filesizeformat(file.size)

    @display(
        description="Status",
        ordering="status",
        label={"ready": "success", "pending": "info", "failed": "danger"},
    )
    def state(self, file: HostedFile) -> str:
        return file.status

    def has_add_permission(self, request: ConsoleRequest) -> bool:
        return False  # a record with no bytes is of no use; files come by upload

    def render_change_form(
        self, request: ConsoleRequest, context: Any, *args: Any, **kwargs: Any
    ) -> Any:
        context["preview"] = preview(request, context["original"])
        return super().render_change_form(request, context, *args, **kwargs)

    def get_urls(self) -> list[URLPattern]:
        views = (self.content, self.progress, self.convert, self.clip, self.retry)
        own = [
            path(
                f"<file_id>/{view.__name__}/",
                self.admin_site.admin_view(self._with_file(view)),
                name=f"hosted_files_hostedfile_{view.__name__}",
            )
            for view in views
        ]
        return [*own, *super().get_urls()]

    def content(self, request: ConsoleRequest, file: HostedFile) -> HttpResponseBase:
        return download(request, file.column_values())

    def progress(self, request: ConsoleRequest, file: HostedFile) -> HttpResponse:
        """Polled by the page of a pending file, which reloads when the job has ended."""
        ended = file.status != HostedFile.Status.PENDING
        return HttpResponse(status=204, headers={"HX-Refresh": "true"} if ended else {})

    def convert(self, request: ConsoleRequest, file: HostedFile) -> HttpResponse:
        return self._derive(request, file, ConvertForm, "Make an image of the first page", "page 1")

    def clip(self, request: ConsoleRequest, file: HostedFile) -> HttpResponse:
        return self._derive(request, file, ClipForm, "Make a clip", "clip")

    def retry(self, request: ConsoleRequest, file: HostedFile) -> HttpResponse:
        if request.method != "POST":
            return HttpResponseNotAllowed(["POST"])
        if not may_derive(request):
            raise PermissionDenied
        jobs.retry(file.pk)
        return redirect(self.url("change", file.pk))

    def _with_file(self, view: FileView) -> Callable[..., HttpResponseBase]:
        def serve(request: ConsoleRequest, file_id: str) -> HttpResponseBase:
            if not self.has_view_permission(request):
                raise PermissionDenied
            return view(request, get_object_or_404(self.get_queryset(request), pk=file_id))

        return serve

    def _derive(
        self,
        request: ConsoleRequest,
        file: HostedFile,
        form_class: type[DeriveForm],
        title: str,
        suffix: str,
    ) -> HttpResponse:
        if not may_derive(request):
            raise PermissionDenied
        initial = {"name": f"{PurePath(str(file)).stem[:200]} ({suffix})"}
        if link := file.links.filter(enable=True).order_by("created_on").first():
            initial |= {"for_type": link.link_to_type, "for_id": link.link_to_id}
        sent = request.POST if request.method == "POST" else None
        form = form_class(request.user, sent, initial=initial)
        if form.is_valid():
            try:
                made = form.save(file)
            except AetherError as refusal:
                for name, message in (refusal.details or {"": refusal.detail}).items():
                    form.add_error(name if name in form.fields else None, message)
            else:
                if made.status == HostedFile.Status.READY:
                    messages.success(request, f"Made “{made}”.")
                return redirect(self.url("change", made.pk))
        context = {"form": form, "file": file, "is_clip": form_class is ClipForm}
        return render_page(request, "hosted_files/derive.html", title, context)
