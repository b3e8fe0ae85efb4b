from django.urls import path

from hosted_files.views import derive, download, links, upload

_FILES = "v3/action/hosted_file"

urlpatterns = [
    path(f"{_FILES}/upload", upload.UploadView.as_view()),
    path(f"{_FILES}/hash/<sha256>/download", download.DownloadByHashView.as_view()),
    path(f"{_FILES}/<file_id>/download", download.DownloadView.as_view()),
    path(f"{_FILES}/<file_id>/share_link", links.ShareLinkView.as_view()),
    path(f"{_FILES}/<file_id>/links", links.LinksView.as_view()),
    path(f"{_FILES}/<file_id>/convert_file", derive.ConvertView.as_view()),
    path(f"{_FILES}/<file_id>/clip_video", derive.ClipView.as_view()),
    path(f"{_FILES}/<file_id>", links.RemoveFileView.as_view()),
]
