"""Files as people save them: decoding, strict YAML with positions, and safe writing."""
