"""Any list as a CSV or XLSX file."""
