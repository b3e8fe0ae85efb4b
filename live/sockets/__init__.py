"""WebSockets, on the web process's event loop. A socket holds no thread and no database connection.

Channels would bring a second server stack, and its layers need Redis to cross processes.
"""
