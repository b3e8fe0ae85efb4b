"""What the routes that import a file share."""

import hashlib
from functools import partial
from typing import IO, Any, ClassVar

from django.utils.functional import cached_property
from rest_framework import serializers

from aether.api.views import ApiView
from aether.operations import fields
from aether.operations.validation import validated
from events.registrants.uploads import receive_form


class TableChoicesSerializer(serializers.Serializer[Any]):
    columns = fields.Text(required=False, help_text="JSON, from a header to the field it holds.")
    header_row = fields.Integer(required=False, min_value=0, help_text="From 1; 0 for none.")
    sheet = fields.Text(required=False, help_text="The name of a workbook's sheet.")


class FileImportView(ApiView):
    form_choices: ClassVar[type[TableChoicesSerializer]]  # these may come as fields of the form

    def request_digest(self) -> bytes:
        """Not of the whole body: a client that resends it may pick a new multipart boundary."""
        digest = hashlib.sha256()
        self.upload.seek(0)
        for chunk in iter(partial(self.upload.read, 1 << 20), b""):
            digest.update(chunk)
        if choices := self.choices_in_form():
            digest.update(repr(choices).encode())
        return digest.digest()

    def dispatch(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        try:
            return super().dispatch(request, *args, **kwargs)
        finally:
            if "_form" in vars(self):
                self.upload.close()

    @property
    def upload(self) -> IO[bytes]:
        return self._form[0]

    def choices_in_form(self) -> dict[str, Any]:
        known = self.form_choices().fields
        sent = {name: text for name, text in self._form[1].items() if text and name in known}
        return validated(self.form_choices, sent)

    @cached_property
    def _form(self) -> tuple[IO[bytes], dict[str, Any]]:
        return receive_form(self.request)
