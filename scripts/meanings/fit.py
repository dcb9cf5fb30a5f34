"""Finds a vector for each word and common pair, so that a text's sum points where the encoder's vector does."""
import re
from collections import Counter

import numpy as np
from scipy import sparse

from texts import words_of

MOST_PAIRS = 9000
# The goal of a topic's message lies this far towards the topic's centre.
TOPIC_PULL = 0.7
# How much of the spread within topics, which is wording and not meaning, is evened out.
WHITENING = 0.5
RIDGE = {'word': 0.3, 'root': 0.3, 'pair': 8}


def unit(vectors):
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-9)


def pairs_of(words):
    return [f'{first}_{second}' for first, second in zip(words, words[1:])]


def choose_pairs(texts, weights, known):
    counts = Counter()
    for text, weight in zip(texts, weights):
        for pair in pairs_of(words_of(text)):
            counts[pair] += weight
    return [pair for pair, _ in counts.most_common() if all(word in known for word in pair.split('_'))][:MOST_PAIRS]


def root_of(word, known):
    """What inflections share, so that a lesson about "refunded" reaches "refunds"."""
    for ending, restored in (('ies', 'y'), ('ied', 'y'), ('s', ''), ('es', ''), ('ed', 'e'), ('ed', ''), ('ing', 'e'), ('ing', '')):
        root = word[:-len(ending)] + restored
        if word.endswith(ending) and len(root) > 2 and root in known:
            return root
    return word


def goals_of(plain, topics, dimensions):
    """The vector that each text should get, from the encoder's for the plain texts and for each topic's messages."""
    spread = np.vstack([vectors - vectors.mean(0) for vectors in topics])
    covariance = spread.T @ spread / len(spread)
    size = len(covariance)
    covariance = WHITENING * covariance + (1 - WHITENING) * np.eye(size) * covariance.trace() / size
    even = np.linalg.inv(np.linalg.cholesky(covariance)).T.astype(np.float32)
    pulled = np.vstack([(1 - TOPIC_PULL) * vectors + TOPIC_PULL * unit(vectors.mean(0)) for vectors in topics])
    centre = (plain.mean(0) + pulled.mean(0)) / 2
    plain, pulled = unit((plain - centre) @ even), unit((pulled - centre) @ even)
    _, axes = np.linalg.eigh(plain.T @ plain / len(plain) + pulled.T @ pulled / len(pulled))
    # A random turn spreads the variance evenly, which four bits a number need.
    turn, _ = np.linalg.qr(np.random.default_rng(1).normal(size=(dimensions, dimensions)))
    return unit(np.vstack([plain, pulled]) @ (axes[:, -dimensions:] @ turn).astype(np.float32))


def incidence(rows, index):
    cells = [(at, index[key]) for at, keys in enumerate(rows) for key in keys if key in index]
    return sparse.csr_matrix((np.ones(len(cells), np.float32), tuple(zip(*cells))), (len(rows), len(index)))


def solve(matrix, goals, weights, ridge, start, steps):
    """Weighted ridge regression by conjugate gradients, for all dimensions at once."""
    back = matrix.T.multiply(weights).tocsr().astype(np.float32)
    diagonal = (np.asarray(back.sum(1)).ravel() + ridge)[:, None]
    apply = lambda vectors: back @ (matrix @ vectors) + ridge[:, None] * vectors
    found, residue = start, back @ goals - apply(start)
    direction = residue / diagonal
    size = (residue * direction).sum(0)
    for _ in range(steps):
        moved = apply(direction)
        step = size / (direction * moved).sum(0)
        found, residue = found + step * direction, residue - step * moved
        size, earlier = (residue * residue / diagonal).sum(0), size
        direction = residue / diagonal + size / earlier * direction
    return found


def part_false_friends(entries, vectors):
    """The encoder finds "helpful" like "help" and "useless" like "use", but one judges and the other asks."""
    rows = {entry: row for row, entry in enumerate(entries)}
    for entry, row in rows.items():
        root = rows.get(re.sub(r'(?<=[a-z]{3})(ful|less)$', '', entry))
        if root not in (None, row):
            along = unit(vectors[root])
            vectors[row] -= max(0, vectors[row] @ along) * along
    return vectors


def fit(words, texts, weights, goals):
    """Gives the table's entries, words first, and their vectors."""
    known = set(words)
    pairs = choose_pairs(texts, weights, known)
    roots = [f'{root_of(word, known)}-' for word in words]
    columns = {key: at for at, key in enumerate(dict.fromkeys(words + roots + pairs))}
    entries = words + pairs
    parts = incidence(list(zip(words, roots)) + [[pair] for pair in pairs], columns)
    split = [words_of(text) for text in texts]
    matrix = incidence([text + pairs_of(text) for text in split], {key: at for at, key in enumerate(entries)}) @ parts
    ridge = np.float32([RIDGE['pair' if '_' in key else 'root' if '-' in key else 'word'] for key in columns])
    found = np.zeros((len(columns), goals.shape[1]), np.float32)
    # Only a sum's direction matters, so each round aims at the length that the round before gave it.
    lengths = np.float32([len(text) for text in split]) ** 0.35
    for steps in (12, 6, 6):
        found = solve(matrix, goals * lengths[:, None], np.float32(weights) / lengths, ridge, found, steps)
        lengths = np.maximum(np.linalg.norm(matrix @ found, axis=1), 0.2)
        lengths *= 1.6 / lengths.mean()
    return entries, part_false_friends(entries, parts @ found)
