"""The teacher: all-MiniLM-L6-v2, with its results kept on disk so that a second run encodes only new texts."""
import pickle
from pathlib import Path

import numpy as np
import onnxruntime
from tokenizers import Tokenizer

BATCH = 64


def encode(texts, model: Path, cache: Path):
    known = pickle.loads(cache.read_bytes()) if cache.exists() else {}
    tokenizer = Tokenizer.from_file(str(model / 'tokenizer.json'))
    tokenizer.no_padding()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(str(next(model.rglob('*.onnx'))), options)
    by_length = {}
    for text in dict.fromkeys(text for text in texts if text not in known):
        ids = tokenizer.encode(text).ids
        by_length.setdefault(len(ids), []).append((text, ids))
    for alike in by_length.values():
        for start in range(0, len(alike), BATCH):
            batch = alike[start:start + BATCH]
            ids = np.array([ids for _, ids in batch], np.int64)
            inputs = {'input_ids': ids, 'attention_mask': np.ones_like(ids), 'token_type_ids': np.zeros_like(ids)}
            for (text, _), vector in zip(batch, session.run(None, inputs)[0].mean(1)):
                known[text] = (vector / np.linalg.norm(vector)).astype(np.float16)
    if by_length:
        cache.write_bytes(pickle.dumps(known))
    return np.array([known[text] for text in texts], np.float32)
