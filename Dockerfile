FROM python:3.11-slim-bookworm AS build
# mysqlclient has no Linux wheel.
RUN apt-get update \
    && apt-get install -y --no-install-recommends build-essential libmariadb-dev pkg-config
RUN python -m venv /opt/aether
WORKDIR /source
COPY requirements.txt .
RUN /opt/aether/bin/pip install --no-cache-dir -r requirements.txt
COPY . .
RUN /opt/aether/bin/pip install --no-cache-dir --no-deps .

FROM python:3.11-slim-bookworm
# The fonts stand in for those that a PDF names but does not embed.
RUN apt-get update \
    && apt-get install -y --no-install-recommends libmariadb3 fonts-liberation fonts-noto-cjk \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home aether \
    && install -d -o aether -g aether -m 700 /data
COPY --from=build /opt/aether /opt/aether
ENV PATH=/opt/aether/bin:$PATH AETHER_DATA_DIR=/data PYTHONUNBUFFERED=1
USER 10001
WORKDIR /home/aether
VOLUME /data
EXPOSE 8000
CMD ["aether", "serve", "--host", "0.0.0.0"]
