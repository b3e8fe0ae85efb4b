"""The edge between the HTTP server and Django: a thread never waits for a client.

An event loop receives each body and sends each reply. A fixed set of threads runs Django on whole
requests, and is shared fairly between accounts.

No library does this job. Django's own ASGI handler starts a thread, and with it a database
connection, for every request; it reads any body whole before rights are checked, and a streamed
file whole into memory. a2wsgi and asgiref's adapter keep a thread while the client is slow. None
of them knows accounts.
"""
