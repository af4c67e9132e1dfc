"""SSML, read as a stream: speak, p, s, break, prosody, emphasis, say-as, sub, phoneme and mark."""
