"""What the studio page shows of a sentence, as JSON. Spans are offsets into the text typed."""
