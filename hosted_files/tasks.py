from aether.celery import app
from hosted_files import jobs


@app.task(name="hosted_files.make_file")
def make_file(file_id: str) -> None:
    jobs.run(file_id)
