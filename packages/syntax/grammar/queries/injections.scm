((python_body) @injection.content
  (#set! injection.language "python"))
