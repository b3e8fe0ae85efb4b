"""Breaks each part of a running Aether under load, and checks what was lost. Linux only."""
