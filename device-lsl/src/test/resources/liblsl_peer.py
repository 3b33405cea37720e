"""The real liblsl as the other end of a stream. SINEW_LIBLSL names the library.

send NAME FORMAT   offers 3 channels at 500 Hz, pushes 100 samples once subscribed, and waits for its input to close
receive NAME N     subscribes, prints "ready", then N samples, the description, the clock's offset and the host name
"""

import os
import socket
import sys
from ctypes import CDLL, byref, c_char_p, c_double, c_int, c_void_p

FORMATS = {"float32": 1, "double64": 2, "string": 3, "int32": 4, "int16": 5, "int8": 6, "int64": 7}
PATIENCE = c_double(30)
library = CDLL(os.environ["SINEW_LIBLSL"])


class Handle(c_void_p):
    """A subclass, so that ctypes does not turn it into an int."""


def call(name, result, *arguments):
    function = getattr(library, "lsl_" + name)
    function.restype = result
    return function(*arguments)


def send(name, kind):
    info = call("create_streaminfo", Handle, name, b"EMG", 3, c_double(500), FORMATS[kind], b"peer")
    channels = call("append_child", Handle, call("get_desc", Handle, info), b"channels")
    for _ in range(3):
        call("append_child_value", Handle, call("append_child", Handle, channels, b"channel"), b"unit", b"millivolts")
    outlet = call("create_outlet", Handle, info, 0, 360)
    call("wait_for_consumers", c_int, outlet, PATIENCE)
    if kind == "string":
        for i in range(100):
            call("push_sample_str", c_int, outlet, (c_char_p * 3)(b"%d" % i, "é".encode(), b"x" * 300))
    else:
        values = [value for i in range(100) for value in (i, -i, 7)]
        call("push_chunk_d", c_int, outlet, (c_double * 300)(*values), 300)
    sys.stdin.read()


def receive(name, count):
    info, error = Handle(), c_int()
    if call("resolve_byprop", c_int, byref(info), 1, b"name", name, 1, PATIENCE) != 1:
        sys.exit("no such stream")
    inlet = call("create_inlet", Handle, info, 360, 0, 0)
    call("open_stream", None, inlet, PATIENCE, byref(error))
    print("ready" if error.value == 0 else error.value, flush=True)
    width = call("get_channel_count", c_int, info)
    text = call("get_channel_format", c_int, info) == FORMATS["string"]
    for _ in range(int(count)):
        values = ((c_char_p if text else c_double) * width)()
        call("pull_sample_str" if text else "pull_sample_d", c_double, inlet, values, width, PATIENCE, byref(error))
        print(*(value.decode() if text else f"{value:g}" for value in values))
    print(*call("get_xml", c_char_p, call("get_fullinfo", Handle, inlet, PATIENCE, byref(error))).decode().split())
    offset = call("time_correction", c_double, inlet, PATIENCE, byref(error))
    print(offset if error.value == 0 else "NaN")
    print(socket.gethostname(), flush=True)


{"send": send, "receive": receive}[sys.argv[1]](sys.argv[2].encode(), sys.argv[3])
os._exit(0)  # liblsl's threads would delay an ordinary exit
