"""How a sentence was translated, laid out for the trace and the debugger."""
