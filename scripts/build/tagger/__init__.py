"""Train models/tagger.bin: ``python -m scripts.build.tagger --data DIR``. Needs PyTorch."""
