"""The image's health check: exits with 0 if the server in this container is serving."""

import os
import sys

import grpc
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse
from grpc_health.v1.health_pb2_grpc import HealthStub

address = f"127.0.0.1:{os.environ['BONDBEAM_HEALTH_PORT']}"
with grpc.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
    try:
        status = HealthStub(channel).Check(HealthCheckRequest(), timeout=5).status
    except grpc.RpcError as error:
        sys.exit(f"{address}: {error.code().name}")
if status != HealthCheckResponse.SERVING:
    sys.exit(f"{address}: {HealthCheckResponse.ServingStatus.Name(status)}")
