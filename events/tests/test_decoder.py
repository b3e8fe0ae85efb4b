"""Fetching the QR decoder, with a stand-in for npm. The phone's tests use the real one."""

import pytest

from events.phone import decoder


@pytest.fixture
def no_decoder(tmp_path, monkeypatch):
    monkeypatch.setattr(decoder, "FOLDER", tmp_path / "decoder")
    monkeypatch.setattr(decoder, "_STAMP", tmp_path / "decoder" / "lock.sha256")
    monkeypatch.setenv("PATH", str(tmp_path))


@pytest.mark.parametrize(
    ("script", "cause"), [("echo no network >&2; exit 1", "no network"), ("exit 0", "index.js")]
)
def test_failed_fetch_names_its_cause_and_installs_nothing(script, cause, no_decoder, tmp_path):
    (tmp_path / "npm").write_text(f"#!/bin/sh\n{script}\n")
    (tmp_path / "npm").chmod(0o700)

    with pytest.raises(decoder.FetchFailed, match=cause):
        decoder.fetch()
    assert not decoder.is_installed()
