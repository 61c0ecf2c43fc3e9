"""PICA and MARC as syntax: records, fields and subfields, whatever they mean."""
