export default {
  name: 'soundspecs',
  namespace: 'soundspecs',
}
