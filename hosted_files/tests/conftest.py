from tests.support.s3 import disk, each_storage, s3_server, use_storage  # noqa: F401
