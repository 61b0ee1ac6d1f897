"""What a page of any release states, held against its record: the verdict, checks, results, inputs and limit."""
