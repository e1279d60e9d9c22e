FROM python:3.11-slim AS build
WORKDIR /source
RUN python -m venv /opt/clutchwork
COPY requirements.txt .
RUN /opt/clutchwork/bin/pip install --no-cache-dir -r requirements.txt
COPY . .
# "[s3]" adds what STORAGE_URL needs.
ARG EXTRAS=""
RUN /opt/clutchwork/bin/pip install --no-cache-dir -c requirements.txt ".${EXTRAS}"

FROM python:3.11-slim
# So that customers' names in any script can be printed.
RUN apt-get update && apt-get install -y --no-install-recommends fonts-noto-core fonts-noto-cjk && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/clutchwork /opt/clutchwork
RUN useradd --uid 10001 --create-home clutchwork && install -d -o clutchwork -m 700 /data
USER 10001
WORKDIR /data
ENV PATH=/opt/clutchwork/bin:$PATH DATA_DIR=/data HOST=0.0.0.0 PORT=8000 PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
CMD ["clutchwork", "serve"]
