"""How pages write dates and times: see FORMAT_MODULE_PATH."""
