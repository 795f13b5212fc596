"""Starts MiniStack with a few additions. They reach into its modules, so each says what it relies on there."""

import email.headerregistry
import functools
import gc
import importlib.metadata
import inspect
import os
import re
import signal
import sys
import threading
import time

import uvicorn
from ministack.app import app
from ministack.core import lambda_runtime
from ministack.services import dynamodb, eventbridge, lambda_svc, ses

misfits = []
before_stopping = []


def has(module, need):
    """`need` is a name, or a function's name with its parameters in brackets."""
    name, bracket, _ = need.partition("(")
    found = getattr(module, name, None)
    if not bracket:
        return found is not None
    return callable(found) and need == f"{name}({', '.join(inspect.signature(found).parameters)})"


def patch(checked_with, module, *needs):
    """Applies a patch at once, if this is the version whose source it was checked against and it has all it needs."""

    def apply(change):
        version = importlib.metadata.version("ministack")
        reasons = [f"{module.__name__} has no {need}" for need in needs if not has(module, need)]
        if version != checked_with:
            reasons.append(f"it was checked with {checked_with}")
        if reasons:
            misfits.append(f"The patch {change.__name__} does not fit MiniStack {version}: {'; '.join(reasons)}.")
        else:
            change()

    return apply


@patch("1.5.33", eventbridge, "_SCHEDULER_TICK_INTERVAL")
def check_schedules_each_second():
    """Schedules are checked every 10 s by default, which stretches a one-minute rule to 70 s."""
    eventbridge._SCHEDULER_TICK_INTERVAL = 1


@patch("1.5.33", dynamodb, "get_state()", "load_persisted_state(data)", "_stream_trimmed", "_stream_records")
def persist_streams():
    """MiniStack saves a stream reader's position but not the stream, so a restart would skip that many records."""
    get_state, load_state = dynamodb.get_state, dynamodb.load_persisted_state

    def get_with_streams():
        return {**get_state(), "stream_trimmed": dynamodb._stream_trimmed, "stream_records": dynamodb._stream_records}

    def load_with_streams(state):
        load_state(state)
        dynamodb._stream_trimmed.update(state["stream_trimmed"])
        dynamodb._stream_records.update(state["stream_records"])

    dynamodb.get_state, dynamodb.load_persisted_state = get_with_streams, load_with_streams


@patch(
    "1.5.33",
    dynamodb,
    "_evaluate_condition(expr, item, attr_values, attr_names, slot)",
    "_condition_syntax_error(expr, slot)",
)
def compare_keys_directly():
    """MiniStack parses a query's key condition again for each item of the partition: 0.2 s for a roster of 5,000."""
    evaluate = dynamodb._evaluate_condition
    form = functools.cache(re.compile(r"(\w+) = (:\w+)(?: AND (\w+) BETWEEN (:\w+) AND (:\w+))?").fullmatch)

    def evaluate_keys(expression, item, values, names, slot="ConditionExpression"):
        if slot == "KeyConditionExpression" and (match := form(expression)):
            partition, value, sort, low, high = match.groups()
            # Any other type of key than a string is left to MiniStack.
            try:
                return item[partition]["S"] == values[value]["S"] and (
                    not sort or values[low]["S"] <= item[sort]["S"] <= values[high]["S"]
                )
            except KeyError:
                pass
        return evaluate(expression, item, values, names, slot)

    dynamodb._evaluate_condition = evaluate_keys
    dynamodb._condition_syntax_error = functools.cache(dynamodb._condition_syntax_error)


@patch("1.5.33", ses, "default_policy")
def parse_mail_headers_once():
    """Python's mail parser reads a header anew at each look, which is most of what a mail costs the emulator."""
    parse = functools.lru_cache(email.headerregistry.HeaderRegistry().__call__)
    ses.default_policy = ses.default_policy.clone(header_factory=parse)


@patch("1.5.33", lambda_runtime.Worker, "_read_stderr(self)", "_drain_stderr(self)", "_drain_stderr_bounded")
def copy_function_logs():
    """Writes each line to a file as it comes, so no answer has to wait up to 50 ms for its invocation's last line."""
    file = open(sys.argv[1], "wb", buffering=0)

    def copy_lines(worker):
        for line in worker._proc.stderr:
            file.write(line.encode(errors="replace"))
            worker._stderr_queue.put(line.rstrip("\n"))

    lambda_runtime.Worker._read_stderr = copy_lines
    lambda_runtime.Worker._drain_stderr_bounded = lambda_runtime.Worker._drain_stderr


@patch(
    "1.5.33",
    lambda_svc,
    "_iter_all_esms()",
    "_run_sqs_batch(esm, func_rec, event, batch, queue_url, queue_name)",
    "_inflight_total",
    "_esm_inflight",
    "_esm_wake",
)
def finish_work_before_stopping():
    """A batch cut short would stay invisible for its whole visibility timeout after the restart."""
    run_batch = lambda_svc._run_sqs_batch
    running = {}
    poller_stopped = threading.Event()

    def run_known_batch(esm, function, event, batch, *queue):
        running[id(batch)] = batch
        try:
            run_batch(esm, function, event, batch, *queue)
        finally:
            del running[id(batch)]

    def no_sources():
        """The poller asks for its sources before each round, so the last round that could take a batch is over."""
        poller_stopped.set()
        return []

    def is_busy():
        relaying_mail = any(thread.name.startswith("ministack-ses-smtp") for thread in threading.enumerate())
        invoking = lambda_svc._inflight_total > 0 or any(lambda_svc._esm_inflight.values())
        return relaying_mail or invoking or not poller_stopped.is_set()

    def finish_work():
        if not any(lambda_svc._iter_all_esms()):
            poller_stopped.set()
        lambda_svc._iter_all_esms = no_sources
        lambda_svc._esm_wake.set()
        deadline = time.monotonic() + 5
        while is_busy() and time.monotonic() < deadline:
            time.sleep(0.05)
        for batch in list(running.values()):
            for message in batch:
                message["visible_at"] = 0

    lambda_svc._run_sqs_batch = run_known_batch
    before_stopping.append(finish_work)


def stop_when_input_closes():
    """The pipe closes however the parent ends, so even killing it leaves the state saved and nothing running."""
    while os.read(0, 1):
        pass
    for step in before_stopping:
        step()
    os.kill(os.getpid(), signal.SIGTERM)


if misfits:
    sys.exit("\n".join([*misfits, f"Check each against MiniStack's source, then update it in {__file__}."]))
# The tables are millions of small objects, which Python's collector would otherwise look through again and again.
gc.set_threshold(100_000)
threading.Thread(target=stop_when_input_closes, daemon=True).start()
# Uvicorn raises the signal again once it has stopped, which must not end this script.
signal.signal(signal.SIGTERM, lambda *_: None)
try:
    # MiniStack's own server parses HTTP in Python, which takes as long as all the rest of a call.
    uvicorn.run(
        app,
        host=os.environ["BIND_HOST"],
        port=int(os.environ["GATEWAY_PORT"]),
        access_log=False,
        date_header=False,
        server_header=False,
        proxy_headers=False,
        timeout_keep_alive=75,
        timeout_graceful_shutdown=3,
    )
finally:
    sys.stdout.flush()
# The state is saved. This ends the function processes too, which are in this process group.
os.killpg(0, signal.SIGKILL)
