"""What the file routes take."""

from typing import Any

from rest_framework import serializers

from aether.operations import fields
from aether.operations.validation import require_together
from aether.tenancy.deletion import SOFT_DELETES
from hosted_files.media.pdf import IMAGE_TYPES, Convert
from hosted_files.media.video import TIME_FORMAT, Clip, parse_time

DAY = 24 * 60 * 60
REMOVAL_METHODS = ["delete", *SOFT_DELETES]


class OptionalLinkSerializer(serializers.Serializer[Any]):
    link_to_type = fields.Text(required=False, allow_blank=True)
    link_to_id = fields.Id(required=False, allow_null=True)

    def validate(self, values: dict[str, Any]) -> dict[str, Any]:
        return require_together(values, "link_to_type", "link_to_id")


class UploadSerializer(OptionalLinkSerializer):
    account_id = fields.Text(
        required=False, allow_blank=True, help_text="Read only under bypass, with no link."
    )


class DownloadSerializer(serializers.Serializer[Any]):
    filename = fields.Text(required=False, allow_blank=True, help_text="Renames the download.")


class ShareLinkSerializer(serializers.Serializer[Any]):
    expires_in = fields.Integer(min_value=1, max_value=30 * DAY, default=DAY, help_text="Seconds.")


class RemoveFileSerializer(OptionalLinkSerializer):
    rm_orphan = fields.Flag(default=False, help_text="Apply method if nothing refers to the file.")
    method = serializers.ChoiceField(REMOVAL_METHODS, default="hide")


class DeriveSerializer(serializers.Serializer[Any]):
    link_to_type = fields.Text()
    link_to_id = fields.Id()
    background = fields.Flag(default=False, help_text="Answer 202 with a pending record.")


class ConvertSerializer(DeriveSerializer):
    to_type = serializers.ChoiceField(IMAGE_TYPES, default=Convert.to_type)
    filename_no_ext = fields.Text(default=Convert.default_name, allow_blank=True)


class VideoTime(fields.Text):
    def to_internal_value(self, data: Any) -> Any:
        seconds = parse_time(super().to_internal_value(data))
        if seconds is None:
            raise serializers.ValidationError(TIME_FORMAT)
        return seconds


class ClipSerializer(DeriveSerializer):
    start_time = VideoTime(help_text="HH:MM:SS; fractions are allowed.")
    end_time = VideoTime(help_text="HH:MM:SS; fractions are allowed.")
    filename_no_ext = fields.Text(default=Clip.default_name, allow_blank=True)
    reencode = fields.Flag(default=False, help_text="Always encode as H.264.")
    scale_down = fields.Flag(default=False, help_text="Fit in 1280x720, never enlarging.")
