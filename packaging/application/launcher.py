"""What both of the application's programs start with. The program's name says which it is."""

import os
import sys

_CERTIFICATES = (
    "/etc/ssl/certs/ca-certificates.crt",
    "/etc/pki/tls/certs/ca-bundle.crt",
    "/etc/ssl/ca-bundle.pem",
    "/etc/ssl/cert.pem",
)

if "workbench" in os.path.basename(sys.executable).lower():  # noqa: PTH119
    # The bundled OpenSSL looks only where the system that built it keeps its certificates.
    if certificates := next(filter(os.path.isfile, _CERTIFICATES), None):
        os.environ.setdefault("SSL_CERT_FILE", certificates)
    from trasllat_workbench.application import main
else:
    from trasllat.cli import main

main()
