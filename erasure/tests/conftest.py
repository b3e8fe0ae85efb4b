from tests.support.s3 import disk, use_storage  # noqa: F401
