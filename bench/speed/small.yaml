responses:
  - { name: hello, commands: '\b(hello|hi)\b', say: 'Hello {{ client.name | default: "there" }}!' }
  - { name: cancel, phrases: '[please] cancel [my] order', say: Are you sure?, next: confirm }
  - name: hours
    keywords: [[open, close], [when, time]]
    examples: [when do you open, are you open on sundays]
    say: Noon to midnight.
  - { name: commandNotFound, say: Pardon? }
chains:
  confirm:
    - { name: yes, commands: '^y', say: Cancelled. }
