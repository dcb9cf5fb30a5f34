# A keyword graph: two parents read the same message again with one shared list.
#
#   question ─┐             ┌─ light_on
#             ├─ which-way ─┤
#   command  ─┘             └─ light_off
#
# Try "please turn the light on", then "is the light turned off?".
name: lights
classifiers:
  - use: keywords

responses:
  - name: question
    keywords: [[is, are, check], [turned, switched]]
    read: which-way

  - name: command
    keywords: [[turn, switch], [light, lights, lamp]]
    read: which-way

  - name: commandNotFound
    say: Try "turn the light on" or "is the light turned off?"

chains:
  which-way:
    responses:
      # `path` holds the responses passed through, so path.first tells an order from a question.
      - name: light_on
        keywords: [on, [light, lights, lamp]]
        set:
          light: '{% if path.first == "command" %}on{% else %}{{ vars.light | default: "off" }}{% endif %}'
        say: >-
          {% if path.first == "command" %}The light is now on.
          {%- elsif vars.light == "on" %}Yes, it is on.
          {%- else %}No, it is off.{% endif %}

      - name: light_off
        keywords: [off, [light, lights, lamp]]
        set:
          light: '{% if path.first == "command" %}off{% else %}{{ vars.light | default: "off" }}{% endif %}'
        say: >-
          {% if path.first == "command" %}The light is now off.
          {%- elsif vars.light == "off" %}Yes, it is off.
          {%- else %}No, it is on.{% endif %}

      - name: commandNotFound
        say: Say the whole thing, with "light" and "on" or "off".
        next: end
