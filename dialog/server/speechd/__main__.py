"""What Speech Dispatcher starts, once: the module then stays loaded."""

import sys

from dialog.server.speechd.module import Module

Module(sys.stdin.buffer, sys.stdout.buffer).run()
