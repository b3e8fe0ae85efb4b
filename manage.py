#!/usr/bin/env python
from aether.cli import main

if __name__ == "__main__":
    main()
