"""Marking students' answers, and naming the causes of their slips."""
