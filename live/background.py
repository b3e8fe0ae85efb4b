"""What each worker does all the time."""

from live.webhooks.dispatching import Dispatcher

turn = Dispatcher().turn
