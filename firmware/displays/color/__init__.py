"""The renderer for the handhelds' color displays. It makes a list of shapes: a Pico has no heap for their pixels."""
